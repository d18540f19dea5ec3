#!/usr/bin/env bash
# Builds, tests and packs the Java package. ./dev calls it once the native archives are built.
set -euo pipefail
# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

here=$root/bindings/java
# Each verb has a folder of its own, since they may run side by side.
work=$root/build/java/${1:-}
project=$work/project
sources=$project/src/main/java
jar=$project/target/gbfrs-$version.jar
# The JVM takes the encoding of file names from the locale.
export LC_ALL=C.UTF-8

need_jdk() {
  command -v javac >/dev/null || need default-jdk-headless
  jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
  PATH=$jdk/bin:$PATH
}

# Maven works offline, on a repository of links to Debian's packages.
need_maven() {
  need maven junit5 libgoogle-gson-java libsurefire-java \
    libmaven-{compiler,install,jar,resources}-plugin-java
  cp -rs /usr/share/maven-repo "$work/repository"
}

maven() {
  JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" \
    mvn --batch-mode --offline --quiet \
    -Dmaven.repo.local="$work/repository" "$@"
}

# A copy of the project, with the version and the generated layer.
stage() {
  need_jdk
  need swig
  rm -rf "$work"
  mkdir -p "$project"
  cp -r "$here"/{pom.xml,src} "$project"
  sed -i "s/\${revision}/$version/" "$project/pom.xml" "$sources/org/gbfrs/Version.java"
  swig -c++ -java -Wall -Werror -package org.gbfrs -I"$root/capi/include" \
    -outdir "$sources/org/gbfrs" -o "$work/gbfrs_jni.cpp" "$root/bindings/swig/gbfrs.i"
}

# add_natives RID...: the JDK's headers for Linux describe 64-bit Windows correctly too.
add_natives() {
  local rid file resources=$project/src/main/resources
  for rid in "$@"; do
    file=libgbfrs_jni.so
    [[ $rid != win-* ]] || file=gbfrs_jni.dll
    link_native "$rid" "$resources/org/gbfrs/native/$rid/$file" 'Java_*' -Wall -Wextra -Werror \
      -I"$here/src/main/cpp" -I"$root/bindings/swig" -isystem "$jdk/include" \
      -isystem "$jdk/include/linux" "$work/gbfrs_jni.cpp"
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
    -windowtitle "gbfrs $version" -d "$work/javadoc" -sourcepath "$sources" org.gbfrs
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

check_native_needs() {
  local library
  for library in "$project"/target/classes/org/gbfrs/native/linux-*/*.so; do
    ! readelf --dynamic "$library" | grep -E 'NEEDED.*lib(stdc\+\+|gomp|gbfrs)' ||
      die "$library needs a library that a host may lack"
  done
}

dev_test() {
  stage
  add_natives "$(host_rid)"
  package "$@"
  check_native_needs
  try_as_user
}

dev_lint() {
  local files
  stage
  need checkstyle clang-tidy-14
  clang-tidy-14 --quiet "$here/src/main/cpp/jni_support.h" "$root/bindings/swig/cell_memory.h" -- \
    -xc++ -std=c++17 -Wno-pragma-once-outside-header \
    -isystem "$jdk/include" -isystem "$jdk/include/linux"
  # This version of checkstyle cannot parse a module's declaration.
  mapfile -t files < <(find "$here" "$root/examples/java" -name '*.java' ! -name module-info.java)
  checkstyle -c "$here/checkstyle.xml" "${files[@]}"
  mapfile -t files < <(find "$sources" "$here/src/bench" "$root/examples/java/src" \
    -name '*.java' ! -name module-info.java)
  javac -Xlint:all -Werror -encoding UTF-8 --release 11 -d "$work/classes" "${files[@]}"
  write_javadoc
}

dev_dist() {
  local rids dist=$root/build/dist
  stage
  mapfile -t rids < <(native_rids)
  add_natives "${rids[@]}"
  package -Dmaven.test.skip
  check_native_needs
  write_javadoc
  mkdir -p "$dist"
  cp "$jar" "$dist"
  jar --create --file "$dist/gbfrs-$version-sources.jar" -C "$sources" . -C "$root" LICENSE
  jar --create --file "$dist/gbfrs-$version-javadoc.jar" -C "$work/javadoc" .
  try_as_user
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

case ${1:-} in
  test | lint | dist | bench | baseline) "dev_$1" "${@:2}" ;;
  *) die "usage: $0 test|lint|dist|bench|baseline" ;;
esac
