# A Snakemake 7 profile for Slurm. sbatch takes the partition and the account from SBATCH_PARTITION and SBATCH_ACCOUNT.
cluster: >-
  mkdir -p logs &&
  sbatch --parsable --job-name=surmise-{rule} --output=logs/{rule}-%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime}
cluster-status: status
cluster-cancel: scancel
jobs: 200
retries: 2
keep-going: true
rerun-incomplete: true
latency-wait: 60
max-jobs-per-second: 5
max-status-checks-per-second: 5
