#include "linter/installs/image_build.hpp"

#include <algorithm>

#include "linter/docker/expansion.hpp"
#include "linter/follow/file_modes.hpp"
#include "linter/follow/follower.hpp"
#include "linter/installs/build_context.hpp"
#include "linter/installs/image_copy.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// What a stage has besides its machine.
struct StageState {
  Variables::Environment arguments;
  /// The words before the text of an instruction in shell form.
  std::vector<ShellValue> shell;
};

class ImageBuild {
 public:
  ImageBuild(const BuildRequest& request, Following& following)
      : request_(request),
        file_(request.dockerfile),
        following_(following),
        dockerfile_(docker::parse_dockerfile(file_.text)),
        expander_{dockerfile_.escape, [this](std::string_view name) { return look_up(name); }} {}

  std::vector<Stage> build() {
    if (dockerfile_.is_too_long) {
      following_.give_up(
          "has more instructions than the limit of 100,000, or one of more than 1 MiB");
    }
    const std::string folder = request_.context.empty()
                                   ? guess_build_context(file_.path, dockerfile_, following_)
                                   : request_.context;
    context_ = open_build_context(folder, file_.path, following_);
    for (const docker::Instruction& instruction : dockerfile_.instructions) {
      following_.spend(1 + instruction.arguments.text.size() / 64);
      if (following_.has_given_up()) {
        break;
      }
      follow(instruction);
    }
    return std::move(stages_);
  }

 private:
  Machine& machine() { return *stages_.back().machine; }

  [[nodiscard]] ShellValue value_of(MappedText text) const {
    return ShellValue::of(std::move(text), &file_);
  }

  [[nodiscard]] std::optional<std::string> look_up(std::string_view name) const {
    std::vector<const Variables::Environment*> scopes{&global_arguments_};
    if (!is_reading_from_ && !stages_.empty()) {
      scopes = {&stages_.back().machine->environment, &states_.back().arguments};
    }
    const Variables variables(scopes);
    const ShellValue* value = variables.find(name);
    return value != nullptr ? std::optional{value->text()} : std::nullopt;
  }

  void follow(const docker::Instruction& instruction) {
    const std::string& keyword = instruction.keyword;
    if (keyword == "from") {
      begin_stage(instruction);
    } else if (keyword == "arg") {
      set_arguments(instruction);
    } else if (stages_.empty()) {
      return;
    } else if (keyword == "env") {
      for (auto& [name, value] : expander_.assignments(instruction)) {
        machine().environment[name] = value_of(value.value_or(MappedText{}));
      }
    } else if (keyword == "workdir") {
      constexpr std::size_t longest_folder = 1000;
      const std::string folder = expander_.word(instruction.arguments).text;
      machine().folder = resolve_path(machine().folder, folder).substr(0, longest_folder);
      machine().files.make_folder(machine().folder);
    } else if (keyword == "user") {
      const std::string user = owner_in(expander_.word(instruction.arguments).text);
      machine().user = user == "0" ? "root" : user;
    } else if (keyword == "copy" || keyword == "add") {
      copy({file_, instruction, expander_});
    } else if (keyword == "shell" && instruction.exec_form) {
      states_.back().shell = words_of(instruction);
    } else if (keyword == "run") {
      Follower(following_, machine(), &states_.back().arguments).follow(words_of(instruction));
    } else if (keyword == "cmd") {
      machine().command = words_of(instruction);
      has_own_command_ = true;
    } else if (keyword == "entrypoint") {
      set_entrypoint(instruction);
    }
    note_download(instruction);
  }

  [[nodiscard]] Stage* find_stage(const std::string& name) {
    const auto found = stage_indexes_.find(lower_case(name));
    return found == stage_indexes_.end() ? nullptr : &stages_[found->second];
  }

  void begin_stage(const docker::Instruction& instruction) {
    is_reading_from_ = true;
    const std::vector<MappedText> words = expander_.words(instruction);
    is_reading_from_ = false;
    const std::string image = words.empty() ? "" : words.front().text;
    Stage stage{words.size() == 3 ? lower_case(words.back().text) : ""};
    StageState state;
    if (Stage* parent = find_stage(image)) {
      parent->is_used_by_later_stage = true;
      stage.machine = std::make_shared<Machine>(*parent->machine);
      state = states_[static_cast<std::size_t>(parent - stages_.data())];
      following_.spend(4 * (stage.machine->size() + state.arguments.size()));
    } else {
      stage.machine = machine_of_image(image, following_.checkout.tree());
      const Cause cause{&file_, instruction.keyword_span};
      state.shell = {ShellValue::implied("/bin/sh", cause), ShellValue::implied("-c", cause)};
    }
    following_.spend(20);
    stage_indexes_[std::to_string(stages_.size())] = stages_.size();
    if (!stage.name.empty()) {
      stage_indexes_[stage.name] = stages_.size();
    }
    stages_.push_back(std::move(stage));
    states_.push_back(std::move(state));
    has_own_command_ = false;
  }

  void set_arguments(const docker::Instruction& instruction) {
    Variables::Environment& arguments =
        stages_.empty() ? global_arguments_ : states_.back().arguments;
    for (auto& [name, value] : expander_.assignments(instruction)) {
      if (const auto given = request_.arguments.find(name); given != request_.arguments.end()) {
        arguments[name] = ShellValue::implied(given->second, {&file_, instruction.keyword_span});
      } else if (value && !value->text.empty()) {
        arguments[name] = value_of(std::move(*value));
      } else if (const auto global = global_arguments_.find(name);
                 global != global_arguments_.end()) {
        arguments[name] = global->second;
      }
    }
  }

  void set_entrypoint(const docker::Instruction& instruction) {
    machine().entrypoint = words_of(instruction);
    machine().has_unknown_entrypoint = false;
    if (!has_own_command_) {
      machine().command.clear();
    }
  }

  void copy(const CopyInstruction& instruction) {
    const FileTree& repository = following_.checkout.tree();
    const std::optional<std::string> from = instruction.flag("--from");
    Stage* source = from ? find_stage(*from) : nullptr;
    if (!from) {
      follow_copy_instruction(instruction, files_of_context(context_, instruction, repository),
                              machine(), following_);
    } else if (source != nullptr) {
      source->is_used_by_later_stage = true;
      follow_copy_instruction(instruction, source->machine->files, machine(), following_);
    } else {
      follow_copy_instruction(instruction, MachineFiles(repository), machine(), following_);
    }
  }

  /// The shell text of an instruction, with its here-documents.
  [[nodiscard]] MappedText shell_text(const docker::Instruction& instruction) const {
    const auto& documents = instruction.here_documents;
    MappedText text;
    // In "RUN <<END", the here-document is the script.
    const std::string_view arguments = trim(instruction.arguments.text);
    if (documents.size() == 1 && arguments.starts_with("<<") &&
        arguments.find_first_of(">|") == std::string_view::npos) {
      text.copy(file_.text, documents.front().body);
      return text;
    }
    text = instruction.arguments;
    for (const docker::HereDocument& document : documents) {
      if (&document == documents.data()) {
        text.put("\n", {document.body.begin, document.body.begin});
      }
      text.copy(file_.text, {document.body.begin, document.closing_line.end});
    }
    return text;
  }

  [[nodiscard]] std::vector<ShellValue> words_of(const docker::Instruction& instruction) const {
    std::vector<ShellValue> words;
    if (instruction.exec_form) {
      for (const MappedText& word : *instruction.exec_form) {
        words.push_back(value_of(word));
      }
      return words;
    }
    words = states_.back().shell;
    following_.spend(words.size());
    words.push_back(value_of(shell_text(instruction)));
    return words;
  }

  void note_download(const docker::Instruction& instruction) {
    const Scheduler* scheduler = find_downloaded_scheduler(instruction.arguments.text);
    if (scheduler != nullptr && !stages_.empty() && instruction.keyword != "label") {
      machine().note_installed(*scheduler);
    }
  }

  const BuildRequest& request_;
  const RepositoryFile& file_;
  Following& following_;
  const docker::Dockerfile dockerfile_;
  const docker::Expander expander_;
  CopiedFolder context_;
  /// Those from before the first `FROM`, which are all that a `FROM` sees.
  Variables::Environment global_arguments_;
  bool is_reading_from_ = false;
  std::vector<Stage> stages_;
  std::vector<StageState> states_;
  /// By name and by number.
  std::map<std::string, std::size_t> stage_indexes_;
  /// An `ENTRYPOINT` drops only a `CMD` that the stage has inherited.
  bool has_own_command_ = false;
};

/// The start scripts of common base images run whatever lies in these folders.
constexpr WordList start_hooks =
    "/docker-entrypoint.d/* /etc/cont-init.d/* /etc/my_init.d/* /custom-cont-init.d/* "
    "/etc/services.d/*/run /etc/service/*/run /etc/s6-overlay/s6-rc.d/*/run";

}  // namespace

std::vector<Stage> build_stages(const BuildRequest& request, Following& following) {
  return ImageBuild(request, following).build();
}

std::shared_ptr<Machine> machine_of_image(std::string_view reference, const FileTree& repository) {
  auto machine = std::make_shared<Machine>(Machine::Type::container, repository);
  machine->base = docker::describe_base_image(reference);
  machine->system = machine->base.system;
  machine->has_unknown_entrypoint = !machine->base.is_official;
  return machine;
}

void start_container(Machine& machine, Following& following) {
  machine.is_running = true;
  if (machine.has_unknown_entrypoint) {
    machine.files.forget_access("/");
  }
  Follower follower(following, machine);
  start_hooks.for_each([&](std::string_view pattern) {
    for (std::string& path : machine.files.match(std::string(pattern))) {
      const std::array words{ShellValue::implied("sh", {}),
                             ShellValue::of_symbol(std::move(path), {})};
      follower.follow_uncertainly([&] { return follower.follow(words); });
    }
  });
  std::vector<ShellValue> words = machine.entrypoint;
  words.insert(words.end(), machine.command.begin(), machine.command.end());
  follower.follow(words);
}

}  // namespace cronlint
