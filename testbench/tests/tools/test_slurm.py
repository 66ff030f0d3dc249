"""Runs scripts/regress.sbatch as Slurm would, with a stand-in that keeps the merge job."""

import re

from helpers import SCRIPTS, read, run, stand_in

ARRAY = {
    "SLURM_ARRAY_JOB_ID": 7,
    "SLURM_ARRAY_TASK_MIN": 1,
    "SLURM_ARRAY_TASK_MAX": 2,
    "SLURM_JOB_QOS": "short",
    "SLURM_JOB_RESERVATION": "lab",
}


def test_the_shards_run_even_if_the_merge_job_is_refused_and_that_job_merges_them():
    stand_in("sbatch", 'echo "$*" > options; cat > merge.sh; exit 1')
    for task in (1, 2):
        env = ARRAY | {"SLURM_ARRAY_TASK_ID": task}
        run(SCRIPTS / "regress.sbatch", "compare", "--random", 100, env=env)
    assert "merge job was refused" in read("regress-7/merge.log")
    assert re.search("afterany:7 .*--time=10 .*--qos=short --reservation=lab", read("options"))
    assert "PASS" in run("sh merge.sh cordic regress-7").out
