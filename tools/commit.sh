# Shared by the tools that compare the working tree with an earlier commit. They set $root.

# Usage: export_commit COMMIT FOLDER
export_commit() {
  # A shallow clone, as CI services make it, lacks the history.
  git -C "$root" cat-file -e "$1^{commit}" 2>/dev/null || git -C "$root" fetch -q --unshallow
  mkdir "$2"
  git -C "$root" archive "$1" | tar -x -C "$2"
}
