// The part of the follower that takes one simple command apart and hands it to its program.

#include <algorithm>
#include <utility>

#include "core/shell/call.hpp"
#include "linter/follow/follower.hpp"
#include "linter/follow/programs.hpp"
#include "linter/follow/word_expansion.hpp"

namespace cronlint {
namespace {

/// Words as one line, which is the form in which the table of wrappers takes them.
struct JoinedWords {
  explicit JoinedWords(std::span<const ShellValue> words) {
    for (const ShellValue& word : words) {
      spans.push_back({line.size(), line.size() + word.text().size()});
      line += word.text() + ' ';
    }
  }

  [[nodiscard]] std::size_t index_at(std::size_t offset) const {
    const auto found = std::ranges::lower_bound(spans, offset, {}, &Span::end);
    return static_cast<std::size_t>(found - spans.begin());
  }

  std::string line;
  std::vector<Span> spans;
};

/// Whom a wrapper such as `sudo -u www` or `gosu www` runs its command as.
std::string user_after(const shell::Wrapping& wrapping, std::string_view line) {
  std::string_view user = "root";
  std::string_view option;
  for (const Span span : wrapping.words.subspan(1)) {
    const std::string_view word = span.of(line);
    const bool is_operand = !word.starts_with('-') && wrapping.wrapper->operands > 0 &&
                            !is_one_of(option, {"-c", "-s", "-g"});
    if (option == "-u" || is_operand) {
      user = word.substr(0, word.find(':'));
    }
    option = word;
  }
  return contains(user, opaque_byte) ? "" : std::string(user);
}

/// A script that asks `[ "$SCHEDULE" = none ]` expects its user to set the variable.
void forget_compared_variables(std::string_view text, std::span<const Span> words,
                               Variables& variables) {
  for (std::size_t index = 1; index + 2 < words.size(); ++index) {
    if (!is_one_of(words[index + 1].of(text), {"=", "==", "!="})) {
      continue;
    }
    const std::string_view word = words[index].of(text);
    const std::size_t name = skip(word, 0, [](char byte) { return contains("\"${", byte); });
    const std::string variable(Span{name, skip(word, name, is_identifier)}.of(word));
    const ShellValue* value = variables.find(variable);
    if (value != nullptr && contains(words[index + 2].of(text), value->text())) {
      variables.forget_if_inherited(variable);
    }
  }
}

}  // namespace

Follower::Streams Follower::redirect(const Script& script, const shell::Command& command,
                                     const Content* input) {
  using Type = shell::Redirection::Type;
  Streams streams{input};
  for (const shell::Redirection& each : script->syntax.redirections_of(command)) {
    const std::string_view operation = Span{each.span.begin, each.target.begin}.of(script->text());
    if (each.type == Type::input && each.descriptor == 0) {
      streams.input = read_input(script, command, each);
    } else if (each.descriptor == 1) {
      streams.hides_output = true;
      streams.writing = contains(operation, ">>") ? Writing::appends : Writing::replaces;
      if (each.type != Type::duplicate) {
        streams.output_file = expand_word(*this, script, each.target);
      }
    }
  }
  return streams;
}

const Content* Follower::read_input(const Script& script, const shell::Command& command,
                                    const shell::Redirection& redirection) {
  const std::string_view written = redirection.span.of(script->text());
  if (!written.starts_with("<<")) {
    return read_file(path_of(expand_word(*this, script, redirection.target).symbol));
  }
  const auto words = script->syntax.words_of(command);
  const Span start = words.empty() ? redirection.span : words.front();
  Content::Printed printed{.command = script->cause({std::min(start.begin, redirection.span.begin),
                                                     redirection.span.end}),
                           .branch = following.branch};
  const auto& documents = script->structure.here_documents;
  const auto document =
      std::ranges::lower_bound(documents, redirection.span.begin, {}, &shell::HereDocument::opener);
  if (written.starts_with("<<<")) {
    printed.value = expand_word(*this, script, redirection.target);
    end_line(printed.value);
  } else if (document != documents.end() && document->body) {
    printed.value = expand_here_document(*this, script, *document);
    printed.here_document = script->cause(*document->body).span;
  } else {
    return following.checkout.contents().unknown();
  }
  return following.checkout.contents().add({std::move(printed)});
}

const Content* Follower::follow_simple(const Script& script, const shell::Command& command,
                                       const Content* input) {
  const auto written = script->syntax.words_of(command);
  if (written.size() == 1 && follow_append(script, written.front())) {
    return nullptr;
  }
  const std::vector<ShellValue> words = expand_words(*this, script, written);
  std::vector<std::string> assigned;
  for (const Span span : script->syntax.assignments_of(command)) {
    const std::size_t equals = script->text().find('=', span.begin);
    assigned.emplace_back(Span{span.begin, equals}.of(script->text()));
    variables.set(assigned.back(), expand_word(*this, script, {equals + 1, span.end}));
    if (!words.empty()) {
      variables.export_name(assigned.back());
    }
  }
  if (words.empty()) {
    return nullptr;
  }
  if (is_one_of(words.front().text(), {"[", "[[", "test"})) {
    forget_compared_variables(script->text(), written, variables);
  }
  const Cause outer =
      std::exchange(command_, script->cause({written.front().begin, written.back().end}));
  const Content* output = follow(words, input);
  command_ = outer;
  // Variables in front of a command hold for that command alone.
  for (const std::string& name : assigned) {
    variables.forget(name);
  }
  return output;
}

const Content* Follower::follow(std::span<const ShellValue> words, const Content* input) {
  if (words.empty() || following.has_given_up()) {
    return nullptr;
  }
  if (const auto found = functions_.find(words.front().text()); found != functions_.end()) {
    const std::shared_ptr<Function> function = found->second;
    return call(*function, words, input);
  }
  // An unknown first word, as in "$SUDO tee", is mostly a wrapper.
  if (words.size() > 1 && !words.front().is_known() && !contains(words.front().text(), '/') &&
      is_followed_program(base_name(words[1].text()))) {
    words = words.subspan(1);
  }
  const JoinedWords joined(words);
  const shell::Call call = shell::find_call(joined.line, joined.spans);
  const std::string user_before = user;
  for (const shell::Wrapping& wrapping : call.wrappings) {
    if (wrapping.wrapper->changes_user) {
      user = user_after(wrapping, joined.line);
    }
  }
  ProgramRun run{*this, words.last(call.words.size()), input,
                 command_.file != nullptr ? command_ : words.front().cause()};
  run.is_through_busybox = !call.wrappings.empty() &&
                           call.wrappings.back().words.front().of(joined.line).ends_with("busybox");
  const Content* output = following.checkout.contents().unknown();
  if (call.script) {
    output = follow_shell_text(run, words.subspan(joined.index_at(call.script->begin)));
  } else if (!run.words.empty()) {
    output = follow_program(run);
  }
  user = user_before;
  return output;
}

}  // namespace cronlint
