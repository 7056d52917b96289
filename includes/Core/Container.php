<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;
use LogicException;
use ReflectionClass;
use ReflectionNamedType;

/** Builds each class once, on first use, from its constructor's types. */
final class Container
{
    /** @var array<class-string, object> */
    private array $instances = [];

    /** @param array<class-string, Closure(self): object> $factories For interfaces, and what cannot be built from types. */
    public function __construct(private readonly array $factories)
    {
        $this->instances[self::class] = $this;
    }

    /**
     * @template T of object
     * @param class-string<T> $class
     * @return T
     */
    public function get(string $class): object
    {
        $instance = $this->instances[$class] ??= isset($this->factories[$class])
            ? $this->factories[$class]($this)
            : $this->build($class);
        assert($instance instanceof $class);

        return $instance;
    }

    /** @param class-string $class */
    private function build(string $class): object
    {
        $arguments = [];
        foreach ((new ReflectionClass($class))->getConstructor()?->getParameters() ?? [] as $parameter) {
            $type = $parameter->getType();
            if (!($type instanceof ReflectionNamedType) || $type->isBuiltin()) {
                throw new LogicException("$class needs a factory: \${$parameter->getName()} is not a class.");
            }
            /** @var class-string $name */
            $name = $type->getName();
            $arguments[] = $this->get($name);
        }

        return new $class(...$arguments);
    }
}
