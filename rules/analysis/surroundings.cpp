#include "rules/analysis/surroundings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"

namespace cronlint {
namespace {

/// Keeps a huge line from taking quadratic time.
constexpr std::size_t most_calls_searched = 200;

bool assigns(const JobScript& script, std::span<const Span> words, std::string_view name) {
  return std::ranges::any_of(words, [&](Span span) {
    const std::string_view word =
        script.word(span).substr(is_quote(script.text[span.begin]) ? 1 : 0);
    return word.starts_with(name) && byte_at(word, name.size()) == '=';
  });
}

bool logs_in(const JobScript& script, const shell::Call& call) {
  const auto is_login = [&](Span word) {
    return is_one_of(script.word(word), {"-", "-l", "-i", "--login"});
  };
  const auto wrapper_logs_in = [&](const shell::Wrapping& each) {
    return each.wrapper->changes_user && std::ranges::any_of(each.words, is_login);
  };
  return std::ranges::any_of(call.wrappings, wrapper_logs_in) ||
         (call.script && shell::has_option(script.text, call, "-l -i --login"));
}

/// `env $(cat .env) job`
bool has_unknown_assignments(const JobScript& script, const shell::Call& call) {
  return !call.wrappings.empty() && !call.words.empty() &&
         has_placeholder(script.value(call.words.front())) &&
         contains(script.word(call.words.front()), '(');
}

bool passes_variable(const JobScript& script, const shell::Call& call, std::string_view name) {
  const auto by_wrapper = [&](const shell::Wrapping& each) {
    return assigns(script, each.words, name) ||
           (each.wrapper->changes_user && is_one_of(name, {"PATH", "USER", "HOME"}));
  };
  return assigns(script, script.syntax.assignments_of(*call.command), name) ||
         std::ranges::any_of(call.wrappings, by_wrapper) || logs_in(script, call) ||
         has_unknown_assignments(script, call);
}

}  // namespace

bool any_earlier_call(const JobScript& script, const shell::Call& call,
                      const std::function<bool(const JobScript&, const shell::Call&)>& holds) {
  const auto earlier = calls_before(script, call);
  return earlier.size() > most_calls_searched ||
         std::ranges::any_of(earlier,
                             [&](const shell::Call& each) { return holds(script, each); }) ||
         (script.outer != nullptr && any_earlier_call(*script.outer, *script.opener, holds));
}

bool may_set_variable(const JobScript& script, const shell::Call& call, std::string_view name) {
  return passes_variable(script, call, name) || may_set_shell_variable(script, call, name);
}

bool may_set_shell_variable(const JobScript& script, const shell::Call& call,
                            std::string_view name) {
  const auto sets = [&](const JobScript& holder, const shell::Call& each) {
    const auto is_unknown = [&](Span word) {
      return !shell::is_assignment(holder.word(word)) &&
             (holder.word(word) == name || has_placeholder(holder.value(word)));
    };
    const bool declares = is_one_of(each.program, {"export", "declare", "readonly", "read"}) &&
                          (assigns(holder, each.arguments(), name) ||
                           std::ranges::any_of(each.arguments(), is_unknown));
    // A placeholder in the place of a command may be any.
    return declares || is_one_of(each.program, {".", "source", "eval"}) ||
           has_placeholder(each.program) ||
           assigns(holder, holder.syntax.assignments_of(*each.command), name);
  };
  return any_earlier_call(script, call, sets) ||
         (script.outer != nullptr && may_set_variable(*script.outer, *script.opener, name)) ||
         contains(script.text.substr(0, 4096), fmt::format("for {} ", name));
}

bool has_changed_user(const JobScript& script) {
  return script.outer != nullptr &&
         (script.opener->changes_user() || has_changed_user(*script.outer));
}

bool may_have_changed_folder(const JobScript& script, const shell::Call& call) {
  const bool is_moved = script.outer != nullptr && (!script.opener->wrappings.empty() ||
                                                    logs_in(*script.outer, *script.opener));
  return is_moved ||
         any_earlier_call(script, call, [](const JobScript& /*holder*/, const shell::Call& each) {
           return is_one_of(each.program, {"cd", "pushd"});
         });
}

bool is_guarded(const JobScript& script, const shell::Call& call) {
  return any_earlier_call(script, call, [](const JobScript& /*holder*/, const shell::Call& each) {
    return each.may_be(shell::Fact::probes);
  });
}

bool is_supplied(const JobScript& script, const shell::Call& call, shell::Fact fact) {
  return std::ranges::any_of(
             call.wrappings,
             [&](const shell::Wrapping& each) { return each.wrapper->supplies == fact; }) ||
         (script.outer != nullptr && is_supplied(*script.outer, *script.opener, fact));
}

const shell::Call* call_at(const JobScript& script, std::size_t offset) {
  const auto holds = [&](Span span) { return span.contains(offset); };
  // Inner commands end first.
  for (const shell::Call& call :
       std::span(script.calls).first(std::min(script.calls.size(), most_calls_searched))) {
    const shell::Command& command = *call.command;
    const auto words = std::span(script.syntax.words)
                           .first(command.words.end)
                           .subspan(command.words.begin - command.assignments.size());
    const auto word = std::ranges::upper_bound(words, offset, {}, &Span::end);
    if ((word != words.end() && holds(*word)) ||
        std::ranges::any_of(script.syntax.redirections_of(command), holds,
                            &shell::Redirection::span)) {
      return &call;
    }
  }
  return nullptr;
}

bool is_cut_by_ampersand(const JobScript& script, const shell::Call& call) {
  const shell::Command& command = *call.command;
  if (command.next != shell::Separator::background || command.words.empty()) {
    return false;
  }
  const Span last = script.syntax.words_of(command).back();
  const std::string_view word = script.word(last);
  const char next = byte_at(script.text, command.separator.end);
  const bool is_one_word = contains(word, "://") || contains(word, '?') || contains(word, '=') ||
                           (word.starts_with("-p") && word.size() > 2);
  return last.end == command.separator.begin && is_one_word &&
         (is_identifier(next) || contains("$%-", next) || next == opaque_byte) &&
         !script.text.substr(command.separator.end).starts_with("2>");
}

std::optional<Span> find_query_in_file_name(const JobScript& script, const shell::Call& call) {
  const auto words =
      call.may_be(shell::Fact::interprets) && !call.script ? call.arguments() : call.words;
  const auto file =
      std::ranges::find_if(words, [&](Span word) { return !script.word(word).starts_with('-'); });
  const std::string_view word = file == words.end() ? "" : script.word(*file);
  const std::string_view name = word.substr(0, word.find('?'));
  const bool is_code = name.size() < word.size() &&
                       WordList("php py pl rb js cgi sh").has(name.substr(name.rfind('.') + 1));
  return is_code && contains(word.substr(name.size()), '=') ? std::optional{*file} : std::nullopt;
}

}  // namespace cronlint
