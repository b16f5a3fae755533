export { createMonitor, type Metrics, type Monitor, type MonitorParams } from './monitor.js';
