#!/usr/bin/env bash
# Builds, tests and packs the Spark package, against SPARK_HOME or else conda-forge's Spark.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/spark
# Each verb has a folder of its own, since they may run side by side.
work=$root/build/spark/${1:-}
core_jar=$work/gbfrs-$version.jar
jar=$work/gbfrs-spark-$version.jar
example=$root/examples/spark/SelectInPipeline.java
newest_spark=4.1.2 oldest_spark=3.5.3
# Two executor processes, each with one core and 1 GB.
cluster='local-cluster[2,1,1024]'
# Every server that Spark starts, its web pages too, binds to this address.
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost LC_ALL=C.UTF-8

# Ends the script if there is no Spark.
need_spark() {
  local installed=${SPARK_HOME:-}
  if [[ -z $installed ]]; then
    installed=$(conda_spark "$newest_spark")
    [[ -n $installed ]] || exit 0
  fi
  command -v javac >/dev/null || need default-jdk-headless
  rm -rf "$work"
  use_spark "$installed"
}

# conda_spark VERSION: prints the home of conda-forge's Spark, or nothing without micromamba.
conda_spark() {
  local prefix
  prefix=$(conda_env spark --no-deps "pyspark=$1") || exit # its jars need no Python
  [[ -z $prefix ]] || echo "$(find "$prefix" -type d -path '*/pyspark/jars')/.."
}

# Spark writes into its home, so it gets one of its own with links to the real one's programs.
use_spark() {
  export SPARK_HOME=$work/home SPARK_LOCAL_DIRS=$work/scratch
  rm -rf "$SPARK_HOME"
  mkdir -p "$SPARK_HOME/conf"
  ln -s "$1"/{bin,jars} "$SPARK_HOME"
  cp "$here/src/test/log4j2.properties" "$SPARK_HOME/conf"
  SPARK_SCALA_VERSION=$(basename "$SPARK_HOME"/jars/spark-core_* | sed 's/.*_\([0-9.]*\)-.*/\1/')
  export SPARK_SCALA_VERSION
}

# compile FOLDER CLASS_PATH SOURCE...: a source is a file or a folder.
compile() {
  find "${@:3}" -name '*.java' -exec javac -J-XX:TieredStopAtLevel=1 -Xlint:all,-path -Werror \
    -proc:none -encoding UTF-8 --release 11 -cp "$2:$SPARK_HOME/jars/*" -d "$1" {} +
}

# Leaves in $work a Maven project: a copy of this one, with the generated params.
stage() {
  rm -rf "$work/src"
  mkdir -p "$work/src"
  cp "$here/pom.xml" "$work"
  cp -r "$here/src/main" "$work/src"
  generate_accessors spark "$work/src/main/java/org/gbfrs/spark"
}

# Makes the jar as Maven would. The pom inside lets `mvn install:install-file` install it.
package() {
  [[ -f $core_jar ]] || "$root/bindings/java/dev.sh" jar "$work"
  grep -q "^  <version>$version</version>" "$here/pom.xml" || die "$here/pom.xml is not of $version"
  stage
  compile "$work/classes" "$core_jar" "$work/src/main/java"
  cp -r "$work/src/main/resources/." "$work/classes"
  local meta=$work/classes/META-INF
  mkdir -p "$meta/maven/org.gbfrs/gbfrs-spark"
  cp "$here/pom.xml" "$meta/maven/org.gbfrs/gbfrs-spark"
  cp "$root/LICENSE" "$meta"
  jar --create --file "$jar" -C "$work/classes" .
}

# pack_for_central FOLDER: what Maven Central wants beside the jar.
pack_for_central() {
  local name=$1/gbfrs-spark-$version
  javadoc -quiet -Xdoclint:all,-missing -Xwerror -encoding UTF-8 --release 11 -notimestamp \
    -cp "$core_jar:$(printf '%s:' "$SPARK_HOME"/jars/*.jar)" -windowtitle "gbfrs-spark $version" \
    -d "$work/javadoc" -sourcepath "$work/src/main/java" org.gbfrs.spark
  jar --create --file "$name-sources.jar" -C "$work/src/main/java" . -C "$root" LICENSE
  jar --create --file "$name-javadoc.jar" -C "$work/javadoc" .
  cp "$here/pom.xml" "$name.pom"
}

# submit FLAGS... JAR ARGUMENTS...: runs a program as a user would.
submit() {
  "$SPARK_HOME/bin/spark-submit" --jars "$core_jar,$jar" --driver-memory 1g --executor-memory 1g \
    --conf spark.ui.enabled=false --conf spark.ui.showConsoleProgress=false "$@"
}

# The Scala of docs/spark.md becomes the method Page.run, compiled by Spark's own Scala.
compile_page() {
  {
    echo 'package org.gbfrs.spark.page'
    echo 'object Page { def run(spark: org.apache.spark.sql.SparkSession): Unit = {'
    code_blocks scala docs/spark.md
    echo '} }'
  } >"$work/Page.scala"
  java -XX:TieredStopAtLevel=1 -cp "$core_jar:$jar:$SPARK_HOME/jars/*" scala.tools.nsc.Main \
    -usejavacp -Xfatal-warnings -d "$1" "$work/Page.scala"
}

# Arguments go to JUnit's console in place of running every test.
dev_test() {
  package
  run_tests "$@"
}

# The same tests on the oldest Spark that is supported, of the jar that the newest has compiled.
dev_test-oldest() {
  local installed
  package
  installed=$(conda_spark "$oldest_spark")
  [[ -n $installed ]] || return 0
  use_spark "$installed"
  run_tests "$@"
}

run_tests() {
  need junit5
  local junit quick=-XX:TieredStopAtLevel=1
  junit=$(printf '%s:' /usr/share/java/junit-{jupiter-{api,engine},platform-console}.jar)
  mkdir -p "$work/tests"
  compile_page "$work/tests"
  compile "$work/tests" "$junit$core_jar:$jar:$work/tests" "$here/src/test/java" "$example"
  jar --create --file "$work/tests.jar" -C "$work/tests" .
  (($#)) || set -- --select-package org.gbfrs.spark
  cp -r "$root/examples/data/wine.csv" "$here"/src/test/resources/* "$work"
  cd "$work"
  submit --master "$cluster" --conf spark.serializer=org.apache.spark.serializer.KryoSerializer \
    --conf spark.executor.extraJavaOptions="$quick" --conf spark.executor.extraClassPath="$junit" \
    --driver-java-options "$quick -Dgbfrs.program=$root/build/bin/gbfrs" \
    --driver-class-path "$junit" --class org.junit.platform.console.ConsoleLauncher \
    tests.jar --disable-banner --disable-ansi-colors --fail-if-no-tests "$@"
}

dev_lint() {
  need checkstyle
  checkstyle -c "$root/bindings/java/checkstyle.xml" "$here/src"/*/java "$example"
  package
  compile "$work/others" "$core_jar:$jar" "$here/src/bench" "$example"
}

# Runs the example from the packed jars, in an empty folder outside the checkout.
dev_dist() {
  local dist=$root/build/dist
  [[ -f $dist/${core_jar##*/} ]] || "$root/bindings/java/dev.sh" dist
  core_jar=$dist/${core_jar##*/}
  package
  cp "$jar" "$dist"
  pack_for_central "$dist"
  jar=$dist/${jar##*/}
  enter_scratch_folder
  compile classes "$core_jar:$jar" "$example"
  jar --create --file example.jar -C classes .
  expect_wine_selection submit --master 'local[2]' --class example.SelectInPipeline example.jar \
    "$root/examples/data/wine.csv"
}

# bench [ROWS]: the table takes about 100 bytes a row on disk, and is removed afterwards.
dev_bench() {
  package
  compile "$work/bench" "$core_jar:$jar" "$here/src/bench"
  jar --create --file "$work/bench.jar" -C "$work/bench" .
  enter_scratch_folder
  submit --master "$cluster" --class AgainstUnivariate "$work/bench.jar" "${1:-10000000}"
}

case ${1:-} in
  test | test-oldest | lint | dist | bench)
    need_spark
    "dev_$1" "${@:2}"
    ;;
  jar) # leaves both jars in build/spark/jar
    need_spark
    package
    ;;
  project) stage ;;
  *) die "usage: $0 test|test-oldest|lint|dist|jar|project|bench [ROWS]" ;;
esac
