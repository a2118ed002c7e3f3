<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.xmlsetup</groupId>
    <artifactId>xmlsetup-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xmlsetup-runtime</artifactId>
  <name>XmlSetup runtime</name>

  <dependencies>
    <dependency>
      <groupId>dev.xmlsetup</groupId>
      <artifactId>xmlsetup-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Concatenation through invokedynamic would slow the cold start. -->
            <arg>-XDstringConcat=inline</arg>
            <!-- Woodstox's factory carries an OSGi annotation that its own module cannot see. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The same jar once more, since users' poms may name this classifier. -->
          <execution>
            <id>debug-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>debug</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
