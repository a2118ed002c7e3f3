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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Without indy concatenation the jar is smaller, and starts sooner. -->
            <arg>-XDstringConcat=inline</arg>
            <!-- Woodstox's factory carries an OSGi annotation that its own module cannot see. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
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
      <!-- Replaces the main jar by a packed copy of the debug jar. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <dependencies>
          <dependency>
            <groupId>dev.xmlsetup</groupId>
            <artifactId>xmlsetup-packer</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>pack</id>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.xmlsetup.packer.Packer</mainClass>
              <!-- The common pool's threads never end, and would be waited for. -->
              <cleanupDaemonThreads>false</cleanupDaemonThreads>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.build.directory}/${project.build.finalName}-debug.jar</argument>
                <argument>${project.build.directory}/${project.build.finalName}.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
