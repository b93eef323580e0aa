package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.function.Consumer;

import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * An H2 file system that reports states which {@code kill -9} could leave a file in:
 * after each write, and half way through it. Its disk can also be made full.
 */
public final class WatchedFile extends FilePathWrapper {

	private static final int PAGE = 4096;

	// H2 makes the instances, so this cannot be handed to them.
	private static Consumer<byte[]> watcher;

	private static volatile long sizeLimit = Long.MAX_VALUE;

	/**
	 * Returns the name under which H2 opens a database on this file system.
	 */
	static String name(Path database) {
		FilePath.register(new WatchedFile());
		return "watched:" + database;
	}

	static void watch(Consumer<byte[]> watcher, Runnable work) {
		WatchedFile.watcher = watcher;
		try {
			work.run();
		}
		finally {
			WatchedFile.watcher = null;
		}
	}

	/**
	 * Makes writes beyond this size stop there and fail, as on a full disk.
	 */
	static void limitSize(long bytes) {
		sizeLimit = bytes;
	}

	@Override
	public String getScheme() {
		return "watched";
	}

	@Override
	public FileChannel open(String mode) throws IOException {
		return new Channel(super.open(mode));
	}

	private static final class Channel extends FileBaseDefault {

		private final FileChannel file;

		private Channel(FileChannel file) {
			this.file = file;
		}

		@Override
		public int write(ByteBuffer bytes, long position) throws IOException {
			if (position + bytes.remaining() > sizeLimit) {
				this.file.write(bytes.slice(bytes.position(), (int) Math.max(0, sizeLimit - position)), position);
				throw new IOException("No space left on device");
			}
			// The kernel writes whole pages.
			int half = bytes.remaining() / 2 / PAGE * PAGE;
			if (half > 0) {
				this.file.write(bytes.slice(bytes.position(), half), position);
				report();
			}
			int written = this.file.write(bytes, position);
			report();
			return written;
		}

		@Override
		protected void implTruncate(long size) throws IOException {
			this.file.truncate(size);
			report();
		}

		private void report() throws IOException {
			if (watcher != null) {
				ByteBuffer content = ByteBuffer.allocate((int) size());
				this.file.read(content, 0);
				watcher.accept(content.array());
			}
		}

		@Override
		public int read(ByteBuffer bytes, long position) throws IOException {
			return this.file.read(bytes, position);
		}

		@Override
		public long size() throws IOException {
			return this.file.size();
		}

		@Override
		public FileLock tryLock(long position, long size, boolean shared) throws IOException {
			return this.file.tryLock(position, size, shared);
		}

		@Override
		protected void implCloseChannel() throws IOException {
			this.file.close();
		}

	}

}
