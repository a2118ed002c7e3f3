# Shared by the tools that compare the working tree with an earlier commit. They set $root and $work.

# Usage: export_commit COMMIT FOLDER
export_commit() {
  # A shallow clone, as CI services make it, lacks the history.
  git -C "$root" cat-file -e "$1^{commit}" 2>/dev/null || git -C "$root" fetch -q --unshallow
  mkdir "$2"
  git -C "$root" archive "$1" | tar -x -C "$2"
}

# Usage: build FOLDER MODULE
# Builds a module, and lists the foreign jars that it needs in its target/libraries.
build() {
  mvn -B -q -f "$1/pom.xml" -pl "$2" -am -Dmaven.test.skip=true package \
    org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath \
    -DincludeScope=compile -DexcludeGroupIds=dev.xmlsetup -Dmdep.outputFile=target/libraries
}

# Usage: build_release COMMIT
# Sets $old to a built copy of the commit. Tools that are given one RELEASE_BUILDS folder share it.
build_release() {
  old=${RELEASE_BUILDS:-$work}/$1
  if [ ! -f "$old/built" ]; then
    rm -rf "$old"
    export_commit "$1" "$old"
    build "$old" example-app
    touch "$old/built"
  fi
}
