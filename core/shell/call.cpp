#include "core/shell/call.hpp"

#include <algorithm>

#include "core/shell/shells.hpp"
#include "core/shell/unquote.hpp"

namespace cronlint::shell {
namespace {

/// Reads a wrapper's own words.
class WrapperReader {
 public:
  WrapperReader(std::string_view line, const Wrapper& wrapper, std::span<const Span> words)
      : line_(line), wrapper_(wrapper), words_(words), operands_(wrapper.operands) {}

  /// How many there are; nothing after an option that is not in the table.
  std::optional<std::size_t> read() {
    for (bool has_options = true; next_ < words_.size();) {
      const std::string_view word = without_quotes(words_[next_].of(line_));
      const bool is_option = has_options && word.starts_with('-');
      const bool assigns = wrapper_.takes_assignments &&
                           is_assignment(word.substr(is_quote(byte_at(word, 0)) ? 1 : 0));
      if (!is_option && !assigns && operands_-- <= 0) {
        break;
      }
      const Span span = words_[next_++];
      has_options = has_options && word != "--";
      if (is_option && has_options &&
          !(word.starts_with("--") ? read_long_option(span) : read_letters(span))) {
        return std::nullopt;
      }
    }
    return next_;
  }

  [[nodiscard]] std::optional<Span> script() const { return script_; }

 private:
  bool read_long_option(Span span) {
    const std::string_view word = span.of(line_).substr(2);
    const std::string name(word.substr(0, word.find('=')));
    if (!wrapper_.long_options.has(name + "=")) {
      return wrapper_.long_options.has(name);
    }
    take_value(name == "command" || name == "user" ? name.front() : '-',
               {std::min(span.begin + name.size() + 3, span.end), span.end}, contains(word, '='));
    return true;
  }

  bool read_letters(Span span) {
    for (std::size_t offset = span.begin + 1; offset < span.end; ++offset) {
      const std::size_t known = wrapper_.options.find(line_[offset]);
      if (known == std::string_view::npos || line_[offset] == ':') {
        return false;
      }
      if (byte_at(wrapper_.options, known + 1) == ':') {
        take_value(line_[offset], {offset + 1, span.end}, offset + 1 < span.end);
        break;
      }
    }
    return true;
  }

  void take_value(char option, Span rest, bool is_attached) {
    const Span value = is_attached || next_ == words_.size() ? rest : words_[next_++];
    if (option == 'c' && wrapper_.takes_script) {
      script_ = value;
    } else if (option == wrapper_.operand_option) {
      operands_ = 0;
    }
  }

  std::string_view line_;
  const Wrapper& wrapper_;
  std::span<const Span> words_;
  int operands_;
  std::size_t next_ = 1;
  std::optional<Span> script_;
};

/// A shell's first operand, if `-c` is among its options.
std::optional<Span> find_script(std::string_view line, std::span<const Span> arguments) {
  bool has_script = false;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const std::string_view word = arguments[index].of(line);
    if (!word.starts_with('-') && !word.starts_with('+')) {
      return has_script ? std::optional{arguments[index]} : std::nullopt;
    }
    const bool is_long = word.starts_with("--");
    has_script = has_script || (!is_long && contains(word, 'c'));
    index += (is_long ? is_one_of(word, {"--rcfile", "--init-file"}) : contains("oO", word.back()))
                 ? 1U
                 : 0U;
  }
  return std::nullopt;
}

}  // namespace

bool Call::changes_user() const {
  return std::ranges::any_of(wrappings,
                             [](const Wrapping& each) { return each.wrapper->changes_user; });
}

Call find_call(std::string_view line, const Script& script, const Command& command) {
  Call call = find_call(line, script.words_of(command));
  call.command = &command;
  return call;
}

Call find_call(std::string_view line, std::span<const Span> words) {
  Call call;
  while (!words.empty()) {
    const std::string_view name = base_name(without_quotes(words.front().of(line)));
    const Wrapper* wrapper = find_wrapper(name);
    if (wrapper != nullptr) {
      WrapperReader reader(line, *wrapper, words);
      const auto count = reader.read();
      // With nothing to run, a wrapper is the program itself.
      if (count != words.size() || reader.script()) {
        call.wrappings.push_back({wrapper, words.first(count.value_or(words.size()))});
        call.script = reader.script();
        words = words.subspan(count && !call.script ? *count : words.size());
        continue;
      }
    }
    call.words = words;
    call.program = name;
    call.facts = facts_of(name);
    call.script = name.ends_with("sh") && find_shell(name, some_sh).is_bourne
                      ? find_script(line, call.arguments())
                      : std::nullopt;
    break;
  }
  return call;
}

bool has_option(std::string_view line, const Call& call, WordList options) {
  return std::ranges::any_of(call.arguments(), [&](Span span) {
    const std::string_view word = without_quotes(span.of(line));
    const std::string_view letters =
        word.starts_with('-') ? Span{1, skip(word, 1, is_letter)}.of(word) : "";
    bool is_found = options.has(word) || options.has(word.substr(0, word.find('=')));
    // "-dm" is also in "-dmS".
    options.for_each([&](std::string_view option) {
      is_found = is_found || (option.size() <= 3 && !option.starts_with("--") &&
                              contains(letters, option.substr(1)));
    });
    return is_found;
  });
}

namespace {

bool is_ended_by_options(std::string_view line, const Call& call, const ProgramFact& row) {
  if (has_option(line, call, row.unless)) {
    return true;
  }
  if (row.unless_arguments == nullptr) {
    return false;
  }
  std::vector<std::string> arguments;
  for (const Span span : call.arguments()) {
    std::erase_if(arguments.emplace_back(span.of(line)), is_quote);
  }
  return row.unless_arguments(arguments);
}

}  // namespace

const ProgramFact* find_fact(std::string_view line, const Call& call, Fact fact) {
  if (!call.may_be(fact)) {
    return nullptr;
  }
  const auto has_word = [&](WordList words, std::size_t most_operands) {
    if (words.empty()) {
      return true;
    }
    std::size_t operands = 0;
    for (const Span span : call.arguments()) {
      const std::string_view word = span.of(line);
      // The value in "-o Name=1" or "-q 2" is no operand.
      const bool is_value = contains(word, '=') || consists_of(word, is_digit);
      if (!word.starts_with('-') && !is_value) {
        ++operands;
      }
      if (operands <= most_operands && words.has(word)) {
        return true;
      }
    }
    return false;
  };
  for (const ProgramFact* row : rows_of(call.program, fact)) {
    constexpr std::size_t most_before_verb = 2;
    if (has_word(row->verbs, most_before_verb) && has_word(row->with, call.words.size()) &&
        !is_ended_by_options(line, call, *row)) {
      return row;
    }
  }
  return nullptr;
}

}  // namespace cronlint::shell
