<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the jar against Maven Central, once gbfrs itself is installed, in the copy with the
     generated params that `dev.sh project` makes: see docs/spark.md.
     The tests need a Spark installation to start executors from, so dev.sh runs them. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.gbfrs</groupId>
  <artifactId>gbfrs-spark</artifactId>
  <version>1.2.0</version>
  <name>gbfrs-spark</name>
  <description>Feature selection by gbfrs as a stage of a Spark ML pipeline</description>
  <!-- Maven Central also asks for url and scm: add them where the project is published. -->
  <licenses>
    <license>
      <name>MIT License</name>
      <url>https://opensource.org/license/mit</url>
      <distribution>repo</distribution>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>gbfrs</id>
      <name>The gbfrs authors</name>
    </developer>
  </developers>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>11</maven.compiler.release>
    <maven.test.skip>true</maven.test.skip>
    <spark.version>4.1.2</spark.version>
    <scala.binary.version>2.13</scala.binary.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gbfrs</groupId>
      <artifactId>gbfrs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_${scala.binary.version}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.10.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.3.0</version>
      </plugin>
    </plugins>
  </build>
</project>
