export { Chart } from './Chart';
export { HeatGrid } from './HeatGrid';
export { chartColor, type ChartSeries } from './series';
export { Sparkline } from './Sparkline';
