package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Carries the difference between two generated projects over to the owner's, with Git's
 * three-way merge. It moves no branch.
 */
final class Merge {

	private static final Map<String, String> AUTHOR = Map.of("GIT_AUTHOR_NAME", "template", "GIT_AUTHOR_EMAIL",
			"template@localhost", "GIT_COMMITTER_NAME", "template", "GIT_COMMITTER_EMAIL", "template@localhost");

	private final Git git;

	private boolean halfDone;

	private boolean closed;

	Merge(Path project) throws IOException {
		this.git = new Git(project);
		if (!Files.isDirectory(project) || !this.git.attempt("rev-parse", "--verify", "HEAD").succeeded()) {
			throw new UsageException(
					project + " is not in a Git repository with a commit. Run git init there, and commit everything.");
		}
		requireClean();
	}

	private void requireClean() throws IOException {
		if (!this.git.run("status", "--porcelain", "--untracked-files=normal").isEmpty()) {
			throw new UsageException(
					this.git.folder() + " has changes that are not committed. Commit or stash them first.");
		}
	}

	List<String> files() throws IOException {
		return List.of(this.git.run("ls-files", "-z").split("\0"));
	}

	/**
	 * Merges, and returns the files that have conflicts.
	 */
	synchronized List<String> apply(Path before, Path after) throws IOException {
		if (this.closed) {
			throw new IOException("Interrupted");
		}
		String change = commit(after, "-p", commit(before));
		// Again, since generating takes a while, and undoing would lose new work.
		requireClean();
		this.halfDone = true;
		// The owner's files stay where they are, also if all others of their folder move.
		Git.Result merged = this.git.attempt("-c", "merge.directoryRenames=false", "-c", "merge.renameLimit=0",
				"cherry-pick", "--no-commit", "--strategy-option=find-renames=30%", change);
		List<String> conflicts = this.git.run("diff", "--name-only", "--relative", "--diff-filter=U").lines().toList();
		if (!merged.succeeded() && conflicts.isEmpty()) {
			throw new IOException("Git could not merge: " + merged.output());
		}
		return conflicts;
	}

	// The project may be one folder of a larger repository.
	private String commit(Path generated, String... parent) throws IOException {
		Map<String, String> environment = new HashMap<>(AUTHOR);
		environment.put("GIT_INDEX_FILE", generated + ".index");
		environment.putAll(Map.of("GIT_DIR", this.git.run("rev-parse", "--absolute-git-dir"), "GIT_WORK_TREE",
				generated.toString()));
		Git inGenerated = new Git(generated, environment);
		inGenerated.run("add", "--all", "--force");
		String tree = inGenerated.run("write-tree");
		inGenerated.run("read-tree", "--empty");
		inGenerated.run("read-tree", "--prefix=" + this.git.run("rev-parse", "--show-prefix"), tree);
		return inGenerated.run(
				Stream
					.concat(Stream.of("commit-tree", "--no-gpg-sign", "-m", "the template's change",
							inGenerated.run("write-tree")), Stream.of(parent))
					.toArray(String[]::new));
	}

	String changes() throws IOException {
		return this.git.run("status", "--short");
	}

	synchronized void keep() {
		this.halfDone = false;
	}

	/**
	 * Waits for a merge that has begun, and undoes it unless it has been kept.
	 */
	synchronized void close() throws IOException {
		this.closed = true;
		if (this.halfDone) {
			this.git.run("reset", "--hard", "--quiet");
			this.git.run("clean", "--force", "-d", "--quiet");
			this.halfDone = false;
		}
	}

}
