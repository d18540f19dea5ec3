"""connect_client.py URL FOLDER: the checks of test_spark.py, from a client of Spark Connect."""

import sys
from pathlib import Path

from pyspark.ml import PipelineModel
from pyspark.sql import SparkSession

from spark_checks import check_model, check_pipeline, table_in

spark = SparkSession.builder.remote(sys.argv[1]).getOrCreate()
folder = Path(sys.argv[2])
check_pipeline(spark, folder / "from-connect")
check_model(PipelineModel.load(str(folder / "from-java")), table_in(spark))
spark.stop()
