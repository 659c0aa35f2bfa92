// The part of the library that needs Node: reading files, and campaigns on worker threads.
export { mergeCampaign } from './campaign/merge.js';
export {
  type CampaignRun,
  type CampaignStatus,
  type JobStatus,
  listCampaign,
  runCampaign,
  runShard,
} from './campaign/run.js';
export type { Campaign, CampaignOptions, JobEntry, Matrix, RunOptions, Shard, Variant } from './campaign/types.js';
export type { FitFile } from './fit/problem.js';
export { bundledDatasets } from './node/datasets.js';
export { loadDataset } from './node/load.js';
export { loadFit } from './node/load-fit.js';
export { loadForecast } from './node/load-forecast.js';
export { formatCampaign } from './report/campaign.js';
export type { CampaignJob, CampaignTable, CampaignValue } from './report/saved/campaign-table.js';
