#include "linter/system/file_io.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/text/ascii.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/platform.hpp"

namespace cronlint {
namespace {

/// A parent process may have left a stream non-blocking.
bool may_retry(int descriptor, short event) {
  pollfd waited{descriptor, event, 0};
  return errno == EINTR || (errno == EAGAIN && poll(&waited, 1, -1) >= 0);
}

int fill_copy(int descriptor, const std::string& original, const struct stat& status,
              std::string_view content) {
  if (const int error = write_all(descriptor, content); error != 0) {
    return error;
  }
  if (fchown(descriptor, status.st_uid, status.st_gid) != 0) {
    return errno;
  }
  copy_attributes(original, descriptor);
  return fchmod(descriptor, status.st_mode & 07777U) == 0 && fsync(descriptor) == 0 ? 0 : errno;
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) {
    close(number_);
  }
}

int read_all(int descriptor, std::string& bytes, std::size_t enough, Waiting waiting) {
  std::array<char, 65'536> chunk;  // Not cleared: that would cost more than reading a small file.
  while (bytes.size() < enough) {
    const std::size_t wanted = std::min(chunk.size(), enough - bytes.size());
    const ssize_t size = read(descriptor, chunk.data(), wanted);
    if (size == 0) {
      break;
    }
    if (size < 0 && errno == EAGAIN && waiting == Waiting::never) {
      return EAGAIN;
    }
    if (size < 0 && !may_retry(descriptor, POLLIN)) {
      return errno;
    }
    if (struct stat status{}; bytes.empty() && static_cast<std::size_t>(size) == chunk.size() &&
                              fstat(descriptor, &status) == 0) {
      bytes.reserve(std::min(static_cast<std::size_t>(status.st_size), enough));
    }
    bytes.append(chunk.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  return 0;
}

int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t size = write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && !may_retry(descriptor, POLLOUT)) {
      return errno;
    }
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  return 0;
}

Result<std::string, int> read_file(const char* path, Waiting waiting, std::size_t most_bytes) {
  const int blocking = waiting == Waiting::never ? O_NONBLOCK : 0;
  const Descriptor file(open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | blocking));
  if (file.number() < 0) {
    return errno;
  }
  std::string bytes;
  if (const int error = read_all(file.number(), bytes, most_bytes, waiting); error != 0) {
    return error;
  }
  return bytes;
}

std::optional<Failure> replace_file(const std::string& path, std::string_view expected,
                                    std::string_view content) {
  const std::string target = real_path(path);
  struct stat status {};
  if (target.empty() || stat(target.c_str(), &status) != 0) {
    return system_failure(path, "write the fixes", errno);
  }
  if (!S_ISREG(status.st_mode) || status.st_nlink > 1) {
    return Failure{printable(path) +
                   (S_ISREG(status.st_mode)
                        ? ": not fixed, since that would separate it from its other hard links"
                        : ": not fixed, since it is not a regular file")};
  }
  // Every daemon and run-parts skip a name like this.
  std::string temporary = join_path(parent_path(target), ".cronlint-XXXXXX~");
  const Descriptor copy(mkostemps(temporary.data(), 1, O_CLOEXEC));
  if (copy.number() < 0) {
    return system_failure(path, "write the fixes", errno);
  }
  std::optional<Failure> failure;
  if (const int error = fill_copy(copy.number(), target, status, content); error != 0) {
    failure = system_failure(path, "write the fixes", error);
  } else if (const auto current = read_file(target.c_str(), Waiting::never);
             !current || *current != expected) {
    failure = Failure{printable(path) + ": not fixed, since it has changed meanwhile"};
  } else if (rename(temporary.c_str(), target.c_str()) != 0) {
    failure = system_failure(path, "write the fixes", errno);
  }
  if (failure) {
    unlink(temporary.c_str());
  }
  return failure;
}

}  // namespace cronlint
