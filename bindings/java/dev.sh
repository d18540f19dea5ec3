#!/usr/bin/env bash
# Builds, tests and packs the Java package. ./dev calls it once the native archives are built.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/java
# The JVM takes the encoding of file names from the locale.
export LC_ALL=C.UTF-8

annotations=/usr/share/java/jackson-annotations.jar

use_folder() {
  work=$1
  project=$work/project
  sources=$project/src/main/java
  jar=$project/target/gbfrs-$version.jar
}

need_jdk() {
  command -v javac >/dev/null || need default-jdk-headless
  jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
  PATH=$jdk/bin:$PATH
  # The JDK's headers for Linux or macOS describe every 64-bit platform correctly, Windows too.
  jni_flags=(-isystem "$jdk/include" -isystem "$(dirname "$jdk"/include/*/jni_md.h)")
}

# Maven works offline, on a repository of links to Debian's packages.
need_maven() {
  need maven junit5 libgoogle-gson-java libh2-java libjackson2-databind-java libsurefire-java \
    libmaven-{compiler,install,jar,resources}-plugin-java
  cp -rs /usr/share/maven-repo "$work/repository"
}

maven() {
  JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" \
    mvn --batch-mode --offline --quiet \
    -Dmaven.repo.local="$work/repository" "$@"
}

# A copy of the project, with the version, the generated layer and the generated accessors.
stage() {
  need_jdk
  need swig
  rm -rf "$work"
  mkdir -p "$project"
  cp -r "$here"/{pom.xml,src} "$project"
  local file
  for file in pom.xml src/main/java/org/gbfrs/Version.java; do
    sed "s/\${revision}/$version/" "$here/$file" >"$project/$file"
  done
  generate_accessors java "$sources/org/gbfrs"
  swig -c++ -java -Wall -Werror -package org.gbfrs -I"$root/capi/include" \
    -outdir "$sources/org/gbfrs" -o "$work/gbfrs_jni.cpp" "$root/bindings/swig/gbfrs.i"
}

# add_natives RID...
add_natives() {
  local rid resources=$project/src/main/resources
  for rid in "$@"; do
    link_native "$rid" "$resources/org/gbfrs/native/$rid/$(library_file "$rid" gbfrs_jni)" 'Java_*' \
      -Wall -Wextra -Werror -I"$here/src/main/cpp" -I"$root/bindings/swig" "${jni_flags[@]}" \
      "$work/gbfrs_jni.cpp"
  done
  mkdir -p "$resources/META-INF"
  cp "$root"/{LICENSE,THIRD-PARTY-NOTICES} "$resources/META-INF"
}

# package MAVEN_ARGUMENTS...: makes the jar. -Xcheck:jni only prints what it finds.
package() {
  need_maven
  maven -f "$project/pom.xml" -Dgbfrs.root="$root" "$@" package 2>&1 | tee "$work/maven.log"
  ! grep -rE 'WARNING:? (in native method|JNI)|Warning: Calling other JNI' "$work/maven.log" \
    "$project/target" --include='*.log' --include='*.dump*' || die "-Xcheck:jni found a fault"
}

write_javadoc() {
  javadoc -quiet -Xdoclint:all -Xwerror -encoding UTF-8 --release 11 -notimestamp \
    --module-path "$annotations" -windowtitle "gbfrs $version" -d "$work/javadoc" \
    -sourcepath "$sources" org.gbfrs
}

# program_from PAGE: the page's blocks of Java, as one program.
program_from() {
  local lines
  lines=$(code_blocks java "$1")
  echo 'import java.nio.file.*; import org.gbfrs.*;'
  grep '^import ' <<<"$lines" || true
  echo 'class Page { public static void main(String[] arguments) throws Exception {'
  grep -v '^import ' <<<"$lines"
  echo '} }'
}

# Does what a user would, in an empty folder outside the checkout.
try_as_user() (
  enter_scratch_folder
  cp -r "$root"/examples/java/{pom.xml,src} "$root/examples/data/wine.csv" "$jar" .
  quietly maven install:install-file -Dfile="${jar##*/}"
  quietly maven compile
  installed=$work/repository/org/gbfrs/gbfrs/$version/gbfrs-$version.jar
  expect_wine_selection java --module-path "$installed:target/classes" \
    --module example/example.SelectFeatures wine.csv class
  for page in docs/java.md README.md; do
    program_from "$page" >Page.java
    expect_wine_selection java -cp "$installed" Page.java
  done
)

dev_test() {
  stage
  add_natives "$(host_rid)"
  "${CXX:-c++}" -std=c++17 -Wall -Wextra -Werror -shared -fPIC "${jni_flags[@]}" \
    -o "$work/arrow_producer.so" "$here/src/test/cpp/arrow_producer.cpp"
  package -Dgbfrs.arrowProducer="$work/arrow_producer.so" "$@"
  try_as_user
}

dev_lint() {
  stage
  need checkstyle clang-tidy-14 libjackson2-annotations-java
  clang-tidy-14 --quiet "$here"/src/{main/cpp/jni_support.h,test/cpp/arrow_producer.cpp} \
    "$root/bindings/swig/cell_memory.h" -- \
    -xc++ -std=c++17 -Wno-pragma-once-outside-header "${jni_flags[@]}"
  # This version of checkstyle cannot parse a module's declaration.
  local classes=(-name '*.java' ! -name module-info.java)
  find "$here" "$root/examples/java" "${classes[@]}" -exec checkstyle -c "$here/checkstyle.xml" {} +
  find "$sources" "$here/src/bench" "$root/examples/java/src" "${classes[@]}" \
    -exec javac -Xlint:all -Werror -encoding UTF-8 --release 11 -cp "$annotations" -d "$work/classes" {} +
  write_javadoc
}

dev_dist() {
  local dist=$root/build/dist
  stage
  # shellcheck disable=SC2046  # a word for each platform
  add_natives $(native_rids)
  package -Dmaven.test.skip
  write_javadoc
  mkdir -p "$dist"
  cp "$jar" "$dist"
  cp "$project/pom.xml" "$dist/gbfrs-$version.pom"
  jar --create --file "$dist/gbfrs-$version-sources.jar" -C "$sources" . -C "$root" LICENSE
  jar --create --file "$dist/gbfrs-$version-javadoc.jar" -C "$work/javadoc" .
  try_as_user
}

# jar FOLDER: leaves there a jar for this machine, for the packages that build on this one.
dev_jar() {
  use_folder "$1/gbfrs"
  stage
  add_natives "$(host_rid)"
  package -Dmaven.test.skip
  cp "$jar" "$1"
}

dev_bench() {
  stage
  add_natives "$(host_rid)"
  package -Dmaven.test.skip
  cc -O2 -I"$root/capi/include" -o "$work/reference" "$root/tests/benchmarks/bindings/reference.c" \
    -L"$root/build/lib" -lgbfrs -Wl,-rpath,"$root/build/lib"
  java -Xms1g -cp "$jar" "$here/src/bench/java/AgainstC.java" "$work/reference" "$work/table.bin" "$@"
}

dev_baseline() {
  stage
  add_natives "$(host_rid)"
  package -Dtest=PublicSurfaceTest -Dgbfrs.rewriteBaseline=true
}

# Each verb has a folder of its own, since they may run side by side.
use_folder "$root/build/java/${1:-}"
case ${1:-} in
  test | lint | dist | jar | bench | baseline) "dev_$1" "${@:2}" ;;
  *) die "usage: $0 test|lint|dist|jar FOLDER|bench|baseline" ;;
esac
