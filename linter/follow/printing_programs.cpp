// The programs that print text which a script shows, or a path.

#include <array>

#include <fmt/format.h>

#include "linter/follow/programs.hpp"
#include "linter/follow/word_expansion.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// Replaces `\n`, `\t` and `\\`. Any other escape that means something leaves the text in doubt.
std::optional<ShellValue> expand_backslashes(const ShellValue& value) {
  const std::string& text = value.text();
  if (!contains(text, '\\')) {
    return value;
  }
  MappedText expanded;
  for (std::size_t offset = 0, end = 0; offset < text.size(); offset = end) {
    const char escaped = text[offset] == '\\' ? byte_at(text, offset + 1) : ' ';
    if (contains("abcefruvxE0123456789", escaped)) {
      return std::nullopt;
    }
    if (const std::size_t index = std::string_view("nt\\").find(escaped);
        index != std::string::npos) {
      end = offset + 2;
      expanded.put(std::string_view("\n\t\\").substr(index, 1),
                   value.mapped.map.to_origin(Span{offset, end}));
    } else {
      end = std::min(text.find('\\', offset + 1), text.size());
      expanded.append(value.mapped, {offset, end});
    }
  }
  return ShellValue::of(std::move(expanded), value.file);
}

bool is_echo_option(std::string_view word, bool is_dash) {
  if (is_dash) {
    return word == "-n";
  }
  return word.starts_with('-') &&
         consists_of(word.substr(1), [](char letter) { return contains("neE", letter); });
}

const Content* follow_echo(const ProgramRun& run) {
  const shell::Shell* shell = run.follower.shell;
  const bool is_builtin = !contains(run.words.front().text(), '/');
  // The echo of dash always expands backslashes, and prints "-e" like any other word.
  const bool is_dash = is_builtin && shell != nullptr && shell->names.has("dash");
  std::span<const ShellValue> words = run.words.subspan(1);
  std::string options;
  for (; !words.empty() && is_echo_option(words.front().text(), is_dash);
       words = words.subspan(1)) {
    options += words.front().text();
  }
  ShellValue line = words.empty() ? ShellValue::implied("", run.cause) : words.front();
  for (const ShellValue& word : words.subspan(words.empty() ? 0 : 1)) {
    const std::size_t end = line.cause().span.end;
    line.append(ShellValue::implied(" ", {line.file, {end, end}}), {});
    line.append(word, run.cause.span);
  }
  std::optional<ShellValue> printed = expand_backslashes(line);
  const bool is_shell_known = !is_builtin || (shell != nullptr && shell != &shell::some_sh);
  if (!contains(options, 'e') && !is_dash) {
    const bool has_escapes = !printed || printed->text() != line.text();
    printed = has_escapes && !is_shell_known ? std::nullopt : std::optional{line};
  }
  // A star outside quotes prints the names of files.
  if (!printed || contains(line.symbol, unknown_symbol("pattern"))) {
    return run.contents().unknown();
  }
  if (!contains(options, 'n')) {
    end_line(*printed);
  }
  return run.print(std::move(*printed));
}

/// Prints the format once, and takes the words that it uses. It knows `%s`, `%d` and `%%`.
bool print_format(const ShellValue& format, std::span<const ShellValue>& words,
                  ShellValue& printed) {
  const std::string& text = format.text();
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t percent = std::min(text.find('%', offset), text.size());
    printed.append(format.part({offset, percent}), {});
    const char conversion = byte_at(text, percent + 1);
    offset = percent + 2;
    if (percent == text.size()) {
      break;
    }
    if (conversion == '%') {
      printed.append(ShellValue::implied("%", format.part({percent, offset}).cause()), {});
    } else if (!contains("sd", conversion)) {
      return false;
    } else if (!words.empty()) {
      printed.append(words.front(), format.part({percent, offset}).cause().span);
      words = words.subspan(1);
    }
  }
  return true;
}

const Content* follow_printf(const ProgramRun& run) {
  std::span<const ShellValue> words = run.words.subspan(1);
  if (!words.empty() && words.front().text() == "--") {
    words = words.subspan(1);
  }
  const auto format = words.empty() ? std::nullopt : expand_backslashes(words.front());
  if (!format || format->text().starts_with("-v")) {
    return run.contents().unknown();
  }
  words = words.subspan(1);
  ShellValue printed = format->part({});
  for (std::size_t left = words.size() + 1; words.size() < left && left > 0;) {
    left = words.size();
    run.follower.following.spend(format->weight());
    if (!print_format(*format, words, printed) || run.follower.following.has_given_up()) {
      return run.contents().unknown();
    }
    left = words.empty() ? 0 : left;
  }
  return run.print(std::move(printed));
}

const Content* print_path(const ProgramRun& run, std::string symbol) {
  ShellValue line = ShellValue::of_symbol(std::move(symbol), run.cause);
  end_line(line);
  return run.print(std::move(line));
}

const Content* follow_mktemp(const ProgramRun& run) {
  return print_path(
      run, unknown_symbol(fmt::format("temporary {}", run.follower.following.steps_spent)));
}

const Content* follow_pwd(const ProgramRun& run) {
  return print_path(run, run.follower.folder);
}

const Content* follow_path_program(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  if (arguments.operands.size() != 1) {
    return run.contents().unknown();
  }
  const ShellValue& operand = arguments.operands.front();
  if (run.name() == "basename") {
    return print_path(run, std::string(base_name(operand.symbol)));
  }
  const std::string path = run.path(operand);
  if (run.name() != "dirname") {
    return print_path(run, path);
  }
  const bool is_last_name_known = !contains(base_name(path), opaque_byte);
  return is_last_name_known ? print_path(run, parent_path(path)) : run.contents().unknown();
}

constexpr auto printers = std::to_array<FollowedProgram>({
    {"echo", follow_echo},
    {"printf", follow_printf},
    {"mktemp", follow_mktemp},
    {"pwd", follow_pwd},
    {"dirname basename realpath readlink", follow_path_program},
});

}  // namespace

std::span<const FollowedProgram> printing_programs() {
  return printers;
}

}  // namespace cronlint
