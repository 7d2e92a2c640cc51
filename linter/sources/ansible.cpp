#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/places.hpp"
#include "core/schedule/english.hpp"
#include "core/text/printable.hpp"
#include "core/text/suggestion.hpp"
#include "core/text/word_list.hpp"
#include "linter/sources/ansible_task.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/job_set_builder.hpp"
#include "linter/sources/placed_jobs.hpp"

namespace cronlint {

namespace {

constexpr WordList special_times = "reboot yearly annually monthly weekly daily hourly";

/// Rebuilds the line that the module writes.
class TaskWriter {
 public:
  TaskWriter(const FileComments& file, const Settings& settings, const CronTask& task)
      : file_(file), task_(task), builder_(file, settings, task.begin) {
    builder_.make_lines(task.find("cron_file") != nullptr ? Kind::system : Kind::user);
    expect_other_lines(builder_.job_set().settings);
    builder_.job_set().embedding->owner =
        has_placeholder(task.text("user")) ? "" : task.text("user");
  }

  JobSet write(const std::vector<CronTask>& variables) {
    for (const CronTask& variable : variables) {
      write_variable(variable);
      builder_.job_set().shared.push_back(extent_of(variable));
    }
    builder_.note_comment_place(task_.begin);
    write_comments();
    check_parameters();
    if (task_.is_set("env")) {
      write_variable(task_);
      builder_.job_set().shared.push_back(extent_of(task_));
    } else {
      write_job();
    }
    return builder_.finish();
  }

 private:
  static Span extent_of(const CronTask& task) {
    Span extent = task.module;
    for (const auto& [name, parameter] : task.parameters) {
      extent.end = std::max(extent.end, parameter.span().end);
    }
    return extent;
  }

  void write_variable(const CronTask& task) {
    if (const Parameter* name = task.find("name");
        name != nullptr && !has_placeholder(name->value.text)) {
      const Parameter& value = *task.find("job");
      builder_.add(name->value);
      builder_.add_implied("=\"", value.key);
      builder_.add(value.value);
      builder_.add_implied("\"", {value.span().end, value.span().end});
      builder_.end_line();
    }
  }

  void write_comments() {
    builder_.add_comments(file_.above(task_.begin));
    for (const MappedText* name :
         {task_.title ? &*task_.title : nullptr,
          task_.find("name") != nullptr ? &task_.find("name")->value : nullptr}) {
      if (name != nullptr) {
        MappedText first_line;
        first_line.append(*name,
                          {0, std::min(name->text.find_first_of("\r\n"), name->text.size())});
        builder_.add_implied("#Ansible: ", task_.module);
        builder_.add(first_line);
        builder_.end_line();
      }
    }
    std::set<std::size_t> lines{file_.line_at(task_.module.begin).begin};
    for (const auto& [name, parameter] : task_.parameters) {
      lines.insert(file_.line_at(parameter.key.begin).begin);
    }
    lines.erase(file_.line_at(task_.begin).begin);
    for (const std::size_t line : lines) {
      std::vector<Span> inside = file_.above(line);
      std::erase_if(inside, [&](Span comment) { return !file_.is_for_us(comment); });
      builder_.add_comments(inside);
    }
  }

  void fail(std::string_view rule, Span span, std::string_view fault) {
    builder_.add_fault(rule, span, fmt::format("{}; Ansible fails the task", fault));
  }

  void check_parameters() {
    const Parameter* special = task_.find("special_time");
    for (const auto& [name, parameter] : task_.parameters) {
      const bool is_time = std::ranges::count(time_names, name) > 0;
      if (!parameter_names.has(name)) {
        fail("unknown-name", parameter.key,
             fmt::format("unknown parameter {}, expected '{}'", quote(name),
                         nearest_word(name, time_names).value_or("")));
      } else if (is_time && special != nullptr && parameter.value.text != "*" &&
                 !has_placeholder(parameter.value.text) && !has_placeholder(special->value.text)) {
        fail("field-count", parameter.key, fmt::format("'{}' beside 'special_time'", name));
      } else if (is_time && parameter.is_unread) {
        builder_.check_bare_star(parameter.span());
      } else if (is_time && parameter.is_surprising) {
        builder_.add_fault(
            "invalid-value", parameter.span(),
            fmt::format("YAML reads {} as the number {}; put it in quotes",
                        quote(parameter.span().of(file_.text())), parameter.value.text),
            Severity::warning);
      }
    }
    if (special != nullptr && !is_readable(*special)) {
      fail("unknown-name", special->span(),
           fmt::format("unknown special_time {}, expected {}", quote(special->value.text),
                       english_list(names_in(special_times), "or")));
    }
    if (const Parameter* file = task_.find("cron_file");
        file != nullptr && file->value.text != system_crontab) {
      builder_.check_file_name(base_name(file->value.text), file->span());
      if (task_.find("user") == nullptr && !task_.is_set("env") &&
          !has_placeholder(file->value.text)) {
        fail("missing-user", file->key, "'cron_file' without 'user'");
      }
    }
  }

  static std::vector<std::string> names_in(WordList list) {
    const std::vector<std::string_view> words = list.all();
    return {words.begin(), words.end()};
  }

  static bool is_readable(const Parameter& special) {
    return special_times.has(special.value.text) || has_placeholder(special.value.text);
  }

  void write_job() {
    builder_.job_set().extent = extent_of(task_);
    const Parameter& job = *task_.find("job");
    if (const Parameter* special = task_.find("special_time")) {
      builder_.add_implied("@", special->key);
      if (is_readable(*special)) {
        builder_.add(special->value);
      } else {
        builder_.add_implied({&opaque_byte, 1}, special->span());
      }
      builder_.add_implied(" ", special->key);
    } else if (task_.is_set("reboot")) {
      builder_.add_implied("@reboot ", task_.find("reboot")->key);
    } else {
      std::ranges::for_each(time_names, [&](std::string_view name) { write_field(name); });
    }
    if (task_.find("cron_file") != nullptr) {
      if (const Parameter* user = task_.find("user")) {
        builder_.add(user->value);
      } else {
        builder_.add_implied("root", task_.module);
      }
      builder_.add_implied(" ", job.key);
    }
    const std::string& text = job.value.text;
    const std::size_t begin = std::min(text.find_first_not_of("\r\n"), text.size());
    MappedText command;
    command.append(job.value, {begin, std::max(text.find_last_not_of("\r\n") + 1, begin)});
    builder_.add(command);
    builder_.end_line();
  }

  void write_field(std::string_view name) {
    if (const Parameter* given = task_.find(name)) {
      builder_.add(given->value);
      builder_.add_implied(" ", {given->span().end, given->span().end});
      return;
    }
    // It belongs before the next field that is given.
    const auto* next =
        std::find_if(std::ranges::find(time_names, name), time_names.end(),
                     [&](std::string_view each) { return task_.find(each) != nullptr; });
    const Parameter* neighbour = next == time_names.end() ? nullptr : task_.find(*next);
    Remark remark{{builder_.size(), builder_.size() + 1},
                  fmt::format("the task has no '{}', which means '*'", name)};
    if (neighbour != nullptr && neighbour->has_own_line) {
      const Span line = file_.line_at(neighbour->key.begin);
      const std::string_view ending = byte_at(file_.text(), line.end) == '\r' ? "\r\n" : "\n";
      remark.insertion = {
          {neighbour->key.begin, neighbour->key.begin},
          fmt::format("{}: \"{{}}\"{}{:{}}", name, ending, "", neighbour->key.begin - line.begin)};
    }
    builder_.job_set().remarks.push_back(std::move(remark));
    builder_.add_implied("* ", neighbour != nullptr ? neighbour->key : task_.module);
  }

  const FileComments& file_;
  const CronTask& task_;
  JobSetBuilder builder_;
};

}  // namespace

FoundJobSets find_ansible_tasks(const SourceText& file, const Settings& settings) {
  const FileComments comments(file.text);
  FoundJobSets job_sets;
  std::map<std::string, std::vector<CronTask>> variables;
  const bool is_whole = yaml::read_documents(file.text, [&](const yaml::Document& document) {
    for (const yaml::Node& node : document) {
      if (auto task = !job_sets.has_given_up() ? read_task(file.text, node) : std::nullopt) {
        job_sets.add(TaskWriter(comments, settings, *task).write(variables[task->crontab()]));
        if (task->is_set("env")) {
          variables[task->crontab()].push_back(*task);
        }
      }
    }
  });
  if (!is_whole) {
    job_sets.give_up(yaml::too_many_nodes);
  }
  return job_sets;
}

}  // namespace cronlint
