#include "linter/sources/ansible_task.hpp"

#include <utility>

#include "core/text/suggestion.hpp"
#include "linter/yaml/scalar.hpp"

namespace cronlint {

std::optional<CronTask> read_task(std::string_view file, const yaml::Node& node) {
  // A longer title is prose, and says nothing of the schedule.
  constexpr std::size_t longest_title = 4096;
  const std::vector<yaml::Member> members = yaml::members_of(node.is_item ? &node : nullptr);
  const auto module = std::ranges::find_if(members, [](yaml::Member member) {
    return is_one_of(member.key->value, {"cron", "ansible.builtin.cron", "ansible.legacy.cron"});
  });
  if (module == members.end()) {
    return std::nullopt;
  }
  CronTask task{node.span.begin, module->key->span};
  if (const yaml::Member arguments = yaml::find_member(&node, "args");
      arguments && !arguments.is_scalar()) {
    read_parameters(file, *arguments.value, task.parameters);
  }
  read_parameters(file, *module->value, task.parameters);
  if (const yaml::Member title = yaml::find_member(&node, "name");
      title.is_scalar() && title.value->span.size() < longest_title) {
    task.title = yaml::mapped_value(file, *title.value);
  }
  for (const auto& [alias, name] :
       {std::pair{"dom", "day"}, {"dow", "weekday"}, {"value", "job"}}) {
    if (auto given = task.parameters.extract(alias)) {
      task.parameters[name] = std::move(given.mapped());
    }
  }
  const bool is_ansible = std::ranges::all_of(task.parameters, [](const auto& entry) {
    return parameter_names.has(entry.first) || nearest_word(entry.first, time_names);
  });
  const bool writes =
      task.find("job") != nullptr && task.text("state") != "absent" && !task.is_set("disabled");
  return is_ansible && writes ? std::optional{std::move(task)} : std::nullopt;
}

}  // namespace cronlint
