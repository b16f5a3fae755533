import { useEffect, useState } from 'react';
import { createMonitor, type Metrics, type MonitorParams, NO_METRICS } from '../inspector/monitor.js';

/**
 * The page's frame rate and the engine's part in it. The component renders again once an `interval`.
 * @example const { fps } = useAnimationPerformance({ interval: 1000 });
 */
export function useAnimationPerformance({ interval, refreshRate }: Omit<MonitorParams, 'onUpdate'> = {}): Metrics {
  const [metrics, setMetrics] = useState(NO_METRICS);
  useEffect(() => {
    const monitor = createMonitor({ interval, refreshRate, onUpdate: setMetrics });
    return () => void monitor.revert();
  }, [interval, refreshRate]);
  return metrics;
}
