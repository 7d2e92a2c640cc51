#include "linter/system/standard_input.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include "core/text/ascii.hpp"
#include "linter/system/console.hpp"
#include "linter/system/file_io.hpp"

namespace cronlint {

bool names_standard_input(std::string_view argument) {
  return is_one_of(argument, {"-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"});
}

bool is_input_piped() {
  struct stat status {};
  return fstat(STDIN_FILENO, &status) == 0 &&
         (S_ISFIFO(status.st_mode) || S_ISREG(status.st_mode) || S_ISSOCK(status.st_mode));
}

const Result<std::string, int>& read_standard_input() {
  static const auto input = []() -> Result<std::string, int> {
    std::string bytes;
    if (const int error = read_all(STDIN_FILENO, bytes); error != 0) {
      return error;
    }
    return bytes;
  }();
  return input;
}

void pass_input_through() {
  if (!is_input_piped() || !read_standard_input()) {
    return;
  }
  print_content(*read_standard_input());
  for (std::string rest; !output_has_failed() && read_all(STDIN_FILENO, rest) == 0 && !rest.empty();
       rest.clear()) {
    print_content(rest);
  }
}

}  // namespace cronlint
