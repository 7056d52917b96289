export { printOrders, type PrintKind } from './printOrders';
