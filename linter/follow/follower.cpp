// The part of the follower that goes through a script's structure.

#include "linter/follow/follower.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "linter/follow/word_expansion.hpp"

namespace cronlint {
namespace {

using StatementType = shell::Statement::Type;

/// The first word of a pipeline's last command. Nothing if that is no simple command.
std::optional<std::string_view> program_at_end(const ParsedScript& script,
                                               const shell::Statement& pipeline) {
  if (pipeline.children.empty()) {
    return "";
  }
  const auto& command = script.structure.statements[pipeline.children.back()].command;
  if (!command) {
    return std::nullopt;
  }
  const auto words = script.syntax.words_of(script.syntax.commands[*command]);
  return words.empty() ? "" : words.front().of(script.text());
}

/// After `test -f a &&`, a command may well not run. After `apt-get update &&` it is meant to.
bool ends_in_test(const ParsedScript& script, const shell::Statement& pipeline) {
  constexpr WordList tests = "[ [[ test grep command which type id";
  const auto program = program_at_end(script, pipeline);
  return !program || tests.has(*program);
}

}  // namespace

Follower::Follower(Following& work, Machine& target, const Variables::Environment* build_arguments)
    : following(work),
      machine(target),
      variables(
          build_arguments == nullptr
              ? std::vector<const Variables::Environment*>{&machine.environment}
              : std::vector<const Variables::Environment*>{&machine.environment, build_arguments}),
      folder(machine.folder),
      user(machine.user),
      shell(machine.sh()) {}

const Content* Follower::follow(const Script& script, const Content* input) {
  if (script->structure.is_too_long) {
    following.give_up("has more shell words than the limit of 1,000,000");
  } else if (script->syntax.too_deep) {
    following.give_up("nests shell commands deeper than the limit of 200");
  }
  if (std::ranges::count(active_scripts_, script.get()) > 0) {
    return following.checkout.contents().unknown();  // Scripts that start each other.
  }
  active_scripts_.push_back(script.get());
  const Content* output = nullptr;
  const std::vector<std::size_t>& roots = script->structure.roots;
  for (const std::size_t root : roots) {
    const auto follow_root = [&] { return follow_statement(script, root, input); };
    // After a syntax error, nobody knows which branch or function a command is in.
    const Content* more = root == roots.front() ? follow_root() : follow_uncertainly(follow_root);
    output = following.checkout.contents().join(output, more);
  }
  active_scripts_.pop_back();
  return output;
}

const Content* Follower::follow_in_new_shell(const Script& script, const shell::Shell* new_shell,
                                             std::span<const ShellValue> new_arguments,
                                             const Content* input) {
  Follower child(following, machine);
  child.variables = Variables::below(variables);
  child.arguments.emplace(new_arguments.begin(), new_arguments.end());
  child.folder = folder;
  child.user = user;
  child.shell = new_shell;
  child.active_scripts_ = active_scripts_;
  child.depth_ = depth_;
  return child.follow(script, input);
}

const Content* Follower::follow_uncertainly(const std::function<const Content*()>& commands) {
  const std::string folder_before = folder;
  following.spend(1);
  const std::size_t outer_branch = std::exchange(following.branch, following.steps_spent);
  variables.begin_changes();
  const Content* output = commands();
  variables.doubt_changes(machine.type == Machine::Type::unknown_host);
  following.branch = outer_branch;
  if (folder != folder_before) {
    folder = "/" + unknown_symbol("folder");
  }
  return output;
}

const Content* Follower::follow_in_subshell(const std::function<const Content*()>& commands) {
  const std::string folder_before = folder;
  variables.begin_changes();
  const Content* output = commands();
  variables.undo_changes();
  folder = folder_before;
  return output;
}

const Content* Follower::output_of_substitution(const Script& script, Span span) {
  const auto found = script->structure.substitutions.find(span.begin);
  if (found == script->structure.substitutions.end()) {
    return following.checkout.contents().unknown();
  }
  return follow_in_subshell([&] { return follow_statement(script, found->second, nullptr); });
}

ShellValue Follower::follow_process(const Script& script, Span span) {
  const std::string path = "/" + unknown_symbol("process at " + std::to_string(span.begin));
  machine.files.put(path, MachineFile{.content = output_of_substitution(script, span)});
  return ShellValue::of_symbol(path, script->cause(span));
}

ShellValue Follower::follow_substitution(const Script& script, Span span) {
  const Content* output = output_of_substitution(script, span);
  // Whatever the script makes of a file's text is not followed.
  following.edited_texts.push_back(output);
  return value_of_output(output, script->cause(span), following);
}

const Content* Follower::follow_statement(const Script& script, std::size_t index,
                                          const Content* input) {
  // Scripts and functions nest inside each other, and each level takes room on the stack.
  constexpr std::size_t deepest_statement = 3 * deepest_nesting + 10;
  following.spend(1);
  if (depth_ == deepest_statement) {
    following.give_up("nests shell commands deeper than the limit of 200");
  }
  if (following.has_given_up()) {
    return nullptr;
  }
  const shell::Statement& statement = script->structure.statements[index];
  const shell::Command* command =
      statement.command ? &script->syntax.commands[*statement.command] : nullptr;
  ++depth_;
  const Streams streams = command != nullptr ? redirect(script, *command, input) : Streams{input};
  for (const shell::ArrayAssignment& array : statement.arrays) {
    follow_array(script, array);
  }
  const Content* output = nullptr;
  if (statement.type != StatementType::simple) {
    output = follow_compound(script, statement, streams.input);
  } else if (command != nullptr) {
    output = follow_simple(script, *command, streams.input);
  }
  --depth_;
  if (streams.output_file) {
    write_file(path_of(streams.output_file->symbol), output, streams.writing,
               streams.output_file->cause());
  }
  return streams.hides_output ? nullptr : output;
}

const Content* Follower::follow_compound(const Script& script, const shell::Statement& statement,
                                         const Content* input) {
  const Content* output = nullptr;
  const auto follow_children = [&] {
    for (const std::size_t child : statement.children) {
      const auto follow_child = [&] { return follow_statement(script, child, input); };
      const bool may_not_run =
          statement.type == StatementType::case_clause || child != statement.children.front();
      const Content* more = may_not_run ? follow_uncertainly(follow_child) : follow_child();
      output = following.checkout.contents().join(output, more);
    }
    return output;
  };
  switch (statement.type) {
    case StatementType::list:
      return follow_list(script, statement, input);
    case StatementType::pipeline:
      for (const std::size_t child : statement.children) {
        input = follow_statement(script, child, input);
      }
      return input;
    case StatementType::subshell:
      return follow_in_subshell(follow_children);
    case StatementType::for_loop:
      return follow_for_loop(script, statement);
    case StatementType::function:
      if (!statement.children.empty()) {
        functions_[std::string(statement.words.front().of(script->text()))] =
            std::make_shared<Function>(Function{script, statement.children.front()});
      }
      return nullptr;
    default:
      return follow_children();
  }
}

const Content* Follower::follow_list(const Script& script, const shell::Statement& list,
                                     const Content* input) {
  const Content* output = nullptr;
  bool is_after_test = false;
  for (const std::size_t child : list.children) {
    const shell::Statement& pipeline = script->structure.statements[child];
    if (pipeline.joined_by == shell::Separator::none) {
      is_after_test = false;
    } else if (pipeline.joined_by == shell::Separator::or_if) {
      is_after_test = true;
    }
    const auto follow_child = [&] { return follow_statement(script, child, input); };
    const Content* more = is_after_test ? follow_uncertainly(follow_child) : follow_child();
    output = following.checkout.contents().join(output, more);
    is_after_test = is_after_test || ends_in_test(*script, pipeline);
    // What a branch prints before it gives up is a message, and no job.
    if (!is_after_test && !is_certain() && program_at_end(*script, pipeline) == "exit") {
      return nullptr;
    }
  }
  return output;
}

const Content* Follower::follow_for_loop(const Script& script, const shell::Statement& loop) {
  if (loop.children.empty()) {
    return nullptr;
  }
  std::string name;
  std::vector<ShellValue> values;
  if (!loop.words.empty()) {
    name = loop.words.front().of(script->text());
    values = expand_words(*this, script, std::span(loop.words).subspan(1));
  }
  const auto follow_body = [&] { return follow_statement(script, loop.children.front(), nullptr); };
  // A long list, or loops inside each other, would take long and show nothing new.
  constexpr std::size_t most_rounds = 64;
  const bool is_countable = !values.empty() && values.size() * rounds_ <= most_rounds;
  if (!is_countable) {
    variables.forget(name);
    return follow_uncertainly(follow_body);
  }
  const std::size_t outer_rounds = std::exchange(rounds_, rounds_ * values.size());
  const Content* output = nullptr;
  for (ShellValue& value : values) {
    variables.set(name, std::move(value));
    output = following.checkout.contents().join(output, follow_body());
  }
  rounds_ = outer_rounds;
  return output;
}

const Content* Follower::call(Function& function, std::span<const ShellValue> words,
                              const Content* input) {
  // Menus and retries call the same functions over and over.
  constexpr int most_equal_calls = 8;
  std::string signature;
  for (const ShellValue& word : words) {
    signature += word.symbol + '\n';
  }
  if (function.is_active || ++function.calls[signature] > most_equal_calls) {
    return following.checkout.contents().unknown();
  }
  std::optional<std::vector<ShellValue>> own;
  if (!words.empty()) {
    own.emplace(words.begin(), words.end());
    own->front() =
        arguments && !arguments->empty() ? arguments->front() : ShellValue::unknown("0", command_);
  }
  std::swap(arguments, own);
  function.is_active = true;
  const Content* output = follow_statement(function.script, function.body, input);
  function.is_active = false;
  std::swap(arguments, own);
  return output;
}

void Follower::follow_uncalled_functions() {
  std::vector<std::shared_ptr<Function>> defined;
  defined.reserve(functions_.size());
  for (const auto& [name, function] : functions_) {
    defined.push_back(function);
  }
  // A later function tends to call an earlier one, with arguments that are worth knowing.
  std::ranges::sort(defined, std::greater{}, &Function::body);
  for (const std::shared_ptr<Function>& function : defined) {
    if (function->calls.empty()) {
      follow_uncertainly([&] { return call(*function, {}, nullptr); });
    }
  }
}

}  // namespace cronlint
