#include "linter/system/console.hpp"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/text/ascii.hpp"
#include "linter/system/file_io.hpp"

namespace cronlint {
namespace {

constexpr std::size_t flush_size = 65'536;

struct Output {
  std::string buffer;
  int error = 0;
  bool is_used = false;
};

Output& output() {
  static Output state;
  return state;
}

void write_output(std::string_view text) {
  if (output().error == 0) {
    output().error = write_all(STDOUT_FILENO, text);
  }
}

}  // namespace

void set_up_console() {
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // Else the next file to be opened would take the stream's place. The wrong mode keeps it
  // unusable.
  for (int descriptor = 0; descriptor <= STDERR_FILENO; ++descriptor) {
    if (fcntl(descriptor, F_GETFD) < 0) {
      open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
  }
}

void print(std::string_view text) {
  output().is_used = output().is_used || !text.empty();
  if (output().buffer.size() + text.size() < flush_size) {
    output().buffer += text;
  } else {
    flush_output();
    write_output(text);
  }
}

void print_content(std::string_view content) {
  if (!is_terminal(Stream::output)) {
    print(content);
    return;
  }
  for (std::size_t begin = 0; begin < content.size();) {
    const std::size_t end = std::min(content.find_first_of("\t\n", begin), content.size());
    print(printable(Span{begin, end}.of(content)));
    print(content.substr(end, 1));
    begin = end + 1;
  }
}

bool has_printed() {
  return output().is_used;
}

bool flush_output() {
  write_output(output().buffer);
  output().buffer.clear();
  return !output_has_failed();
}

bool finish_output() {
  if (!flush_output()) {
    complain(system_failure("standard output", "write", output().error).message);
  }
  return !output_has_failed();
}

bool output_has_failed() {
  return output().error != 0;
}

void print_aside(std::string_view text) {
  flush_output();
  write_all(STDERR_FILENO, text);
}

void complain(std::string_view message) {
  print_aside("cronlint: " + std::string(message) + "\n");
}

bool is_terminal(Stream stream) {
  return isatty(static_cast<int>(stream)) == 1;
}

std::size_t terminal_width() {
  if (const std::string_view columns = environment_variable("COLUMNS");
      consists_of(columns, is_digit) && parse_digits(columns) > 0) {
    return static_cast<std::size_t>(parse_digits(columns));
  }
  winsize size{};
  return ioctl(is_terminal(Stream::output) ? STDOUT_FILENO : STDERR_FILENO, TIOCGWINSZ, &size) ==
                     0 &&
                 size.ws_col > 0
             ? size.ws_col
             : 80;
}

std::string_view environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::size_t fitting_width(Stream stream) {
  return is_terminal(stream) || !environment_variable("COLUMNS").empty() ? terminal_width() : 0;
}

}  // namespace cronlint
