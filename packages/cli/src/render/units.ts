import { units } from '@callweave/analyzer/internal';

export const {
  NOT_MEASURED,
  formatBytes,
  formatCount,
  formatEstimate,
  formatShare,
  formatTime,
  formatUs,
  perCall,
  plural,
  signed,
} = units;
