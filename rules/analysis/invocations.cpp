#include "rules/analysis/invocations.hpp"

#include <algorithm>

namespace cronlint {
namespace {

Invocation to_invocation(const JobScript& script, const shell::Call& call) {
  const auto to_word = [&](Span span) { return Word{script.value(span), script.to_source(span)}; };
  const auto to_words = [&](std::span<const Span> spans) {
    std::vector<Word> words(spans.size());
    std::ranges::transform(spans, words.begin(), to_word);
    return words;
  };
  const shell::Command& command = *call.command;
  Invocation invocation{.assignments = to_words(script.syntax.assignments_of(command)),
                        .words = to_words(script.syntax.words_of(command)),
                        .program = call.words.empty() ? Word{} : to_word(call.words.front()),
                        .arguments = to_words(call.arguments()),
                        .is_piped = command.is_piped(),
                        .has_fallback = command.next == shell::Separator::or_if,
                        .is_substituted = command.substituted};
  for (const shell::Wrapping& wrapping : call.wrappings) {
    invocation.wrappers.push_back(to_word(wrapping.words.front()));
  }
  for (const shell::Redirection& each : script.syntax.redirections_of(command)) {
    invocation.redirects.push_back({static_cast<Redirect::Type>(each.type), each.descriptor,
                                    script.to_source(each.span), to_word(each.target)});
  }
  return invocation;
}

}  // namespace

std::vector<Invocation> list_invocations(const CommandAnalysis& command) {
  std::vector<Invocation> invocations;
  for (const JobScript& script : command.scripts()) {
    for (const shell::Call& call : script.calls) {
      invocations.push_back(to_invocation(script, call));
    }
  }
  return invocations;
}

}  // namespace cronlint
