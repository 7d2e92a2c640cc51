#include <algorithm>
#include <map>

#include "linter/docker/compose.hpp"
#include "linter/follow/file_modes.hpp"
#include "linter/installs/followed_machines.hpp"
#include "linter/installs/image_build.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// A service counts for more than any stage of its image.
constexpr std::size_t service_precedence = 1'000'000;

class ServiceFollower {
 public:
  ServiceFollower(const RepositoryFile& file, Following& following)
      : file_(file), following_(following) {}

  FollowedMachine follow(const docker::Service& service) {
    std::shared_ptr<Machine> machine = service.build ? build(*service.build) : nullptr;
    if (machine == nullptr) {
      machine = machine_of_image(service.image, following_.checkout.tree());
    }
    following_.spend(20 + 4 * machine->size());
    configure(*machine, service);
    for (const docker::ServiceMount& each : service.mounts) {
      mount(*machine, each);
    }
    start_container(*machine, following_);
    return {machine, service.build ? service.build->dockerfile : file_.path + " " + service.name,
            service_precedence};
  }

 private:
  [[nodiscard]] bool is_in_repository(const std::string& path) const {
    return path == following_.top || path_below(following_.top, path);
  }

  std::shared_ptr<Machine> build(const docker::ServiceBuild& wanted) {
    const bool is_readable =
        is_in_repository(wanted.dockerfile) && is_in_repository(wanted.context);
    const RepositoryFile* dockerfile = is_readable ? following_.read(wanted.dockerfile) : nullptr;
    if (dockerfile == nullptr) {
      return nullptr;
    }
    const auto [built, is_new] =
        builds_.try_emplace({wanted.dockerfile, wanted.context, wanted.arguments});
    if (is_new) {
      built->second = build_stages({*dockerfile, wanted.context, wanted.arguments}, following_);
    }
    const std::vector<Stage>& stages = built->second;
    auto target = std::ranges::find(stages, lower_case(wanted.target), &Stage::name);
    if (stages.empty()) {
      return nullptr;
    }
    if (wanted.target.empty() || target == stages.end()) {
      target = stages.end() - 1;
    }
    return std::make_shared<Machine>(*target->machine);
  }

  [[nodiscard]] std::vector<ShellValue> values_of(const std::vector<MappedText>& words) const {
    std::vector<ShellValue> values;
    values.reserve(words.size());
    for (const MappedText& word : words) {
      values.push_back(ShellValue::of(word, &file_));
    }
    return values;
  }

  void configure(Machine& machine, const docker::Service& service) const {
    if (service.entrypoint) {
      machine.entrypoint = values_of(*service.entrypoint);
      machine.has_unknown_entrypoint = false;
      machine.command.clear();
    }
    if (service.command) {
      machine.command = values_of(*service.command);
    }
    if (!service.user.empty()) {
      machine.user = owner_in(service.user) == "0" ? "root" : owner_in(service.user);
    }
    machine.folder = resolve_path(machine.folder, service.working_dir);
    for (const auto& [name, value] : service.environment) {
      machine.environment[name] = value ? ShellValue::of(*value, &file_)
                                        : ShellValue::unknown(name, {&file_, service.name_span});
    }
  }

  void mount(Machine& machine, const docker::ServiceMount& wanted) const {
    const FileTree& repository = following_.checkout.tree();
    const std::string target = resolve_path("/", wanted.target);
    const Cause cause{&file_, wanted.span, "mounts"};
    if (wanted.content) {
      Content::Printed printed{ShellValue::of(*wanted.content, &file_), cause};
      printed.here_document = printed.value.cause().span;
      machine.files.put(
          target, MachineFile{.content = following_.checkout.contents().add({std::move(printed)}),
                              .writer = cause});
      return;
    }
    // A new named volume starts with the image's files.
    if (wanted.source.empty()) {
      machine.files.forget_access(target);
      return;
    }
    machine.files.remove(target);
    if (is_in_repository(wanted.source)) {
      // The owner is whoever has checked the repository out, and their umask decides the modes.
      MachineFiles source(repository);
      source.put(
          "/",
          CopiedFolder{.path = parent_path(wanted.source), .keeps_modes = false, .cause = cause});
      machine.files.copy(source, join_path("/", base_name(wanted.source)), target,
                         [](FileAccess& /*access*/) {});
    }
  }

  using BuildKey =
      std::tuple<std::string, std::string, std::map<std::string, std::string, std::less<>>>;

  const RepositoryFile& file_;
  Following& following_;
  std::map<BuildKey, std::vector<Stage>> builds_;
};

}  // namespace

std::vector<FollowedMachine> follow_dockerfile(const RepositoryFile& file, Following& following) {
  std::vector<FollowedMachine> machines;
  for (Stage& stage : build_stages({file}, following)) {
    start_container(*stage.machine, following);
    machines.push_back({stage.machine, file.path, machines.size(), !stage.is_used_by_later_stage});
  }
  return machines;
}

std::vector<FollowedMachine> follow_compose_file(const RepositoryFile& file, Following& following) {
  const docker::ComposeFile compose =
      docker::read_compose(following.checkout.tree(), following.top, file.path, file.text);
  following.inputs.insert(compose.inputs.begin(), compose.inputs.end());
  if (compose.is_too_large) {
    following.give_up(
        "is past the limits on a Compose file: 1 MiB, 8 MiB of settings, or 32 levels of "
        "'extends'");
  }
  ServiceFollower follower(file, following);
  std::vector<FollowedMachine> machines;
  for (const docker::Service& service : compose.services) {
    if (!following.has_given_up()) {
      machines.push_back(follower.follow(service));
    }
  }
  return machines;
}

}  // namespace cronlint
