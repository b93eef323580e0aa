package dev.beanwright.conventions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;

/**
 * A folder's sources at an earlier revision, in a temporary folder. Only Git's plumbing
 * is used, so no hook or filter of the checkout runs.
 */
final class GitSnapshot implements AutoCloseable {

	private static final Pattern BLOB = Pattern.compile("100\\d{3} blob (\\p{XDigit}+) +(\\d+)\t([^\0]+)");

	private final Path checkout;

	private final Path temporary;

	private final Path folder;

	GitSnapshot(Path checkout, String revision) {
		this.checkout = checkout;
		try {
			this.temporary = Files.createTempDirectory("conventions");
		}
		catch (IOException ex) {
			throw new CannotCheckException("Cannot make a temporary folder", ex);
		}
		try {
			Path top = this.temporary.resolve("tree");
			String prefix = git("rev-parse", "--show-prefix").strip();
			this.folder = FileNames.resolve(top, prefix);
			Files.createDirectories(this.folder);
			extract(git("ls-tree", "-r", "-l", "-z", "--full-tree", "--end-of-options", revision), prefix, top);
		}
		catch (IOException ex) {
			close();
			throw new CannotCheckException(
					"Cannot read the revision '" + revision + "' of " + checkout + ": " + ex.getMessage());
		}
	}

	Path folder() {
		return this.folder;
	}

	// Build files outside the folder come too: they set the version of Spring, for one.
	private void extract(String listing, String prefix, Path top) throws IOException {
		List<MatchResult> blobs = BLOB.matcher(listing)
			.results()
			.filter((blob) -> SourceTree.isRelevant(blob.group(3))
					&& Long.parseLong(blob.group(2)) <= SourceText.MAX_SIZE)
			.filter((blob) -> blob.group(3).startsWith(prefix) || !blob.group(3).endsWith(".java"))
			.filter((blob) -> FileNames.resolve(top, blob.group(3)).normalize().startsWith(top))
			.toList();
		Path request = Files.write(this.temporary.resolve("request"),
				blobs.stream().map((blob) -> blob.group(1)).toList());
		Process process = command("cat-file", "--batch=").redirectInput(request.toFile()).start();
		try (InputStream in = process.getInputStream()) {
			for (MatchResult blob : blobs) {
				// Each object comes between an empty header line and a line end.
				byte[] framed = in.readNBytes(Integer.parseInt(blob.group(2)) + 2);
				if (framed.length < 2 || framed[0] != '\n') {
					throw new IOException("Git has no content for " + blob.group(3));
				}
				Path file = FileNames.resolve(top, blob.group(3));
				Files.createDirectories(Objects.requireNonNull(file.getParent()));
				Files.write(file, Arrays.copyOfRange(framed, 1, framed.length - 1));
			}
		}
		awaitSuccess(process);
	}

	private String git(String... arguments) throws IOException {
		Process process = command(arguments).start();
		try (InputStream in = process.getInputStream()) {
			String output = new String(in.readAllBytes(), StandardCharsets.UTF_8);
			awaitSuccess(process);
			return output;
		}
	}

	private ProcessBuilder command(String... arguments) {
		List<String> command = new ArrayList<>(
				List.of("git", "-c", "protocol.allow=never", "-c", "core.fsmonitor=false"));
		command.addAll(List.of(arguments));
		ProcessBuilder builder = new ProcessBuilder(command).directory(this.checkout.toFile())
			.redirectError(this.temporary.resolve("errors").toFile());
		builder.environment().put("GIT_NO_LAZY_FETCH", "1");
		return builder;
	}

	private void awaitSuccess(Process process) throws IOException {
		if (process.onExit().join().exitValue() != 0) {
			throw new IOException(
					new String(Files.readAllBytes(this.temporary.resolve("errors")), StandardCharsets.UTF_8).strip());
		}
	}

	@Override
	public void close() {
		try (Stream<Path> paths = Files.walk(this.temporary)) {
			for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
				Files.delete(path);
			}
		}
		catch (IOException ex) {
			throw new CannotCheckException("Cannot remove the temporary folder " + this.temporary, ex);
		}
	}

}
