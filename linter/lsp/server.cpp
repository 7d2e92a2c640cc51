#include "linter/lsp/server.hpp"

#include <map>
#include <set>

#include "core/limits.hpp"
#include "linter/lsp/document.hpp"
#include "linter/lsp/features.hpp"
#include "linter/lsp/framing.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/system/log.hpp"

namespace cronlint::lsp {
namespace {

enum class ErrorCode : std::int16_t {
  parse = -32700,
  invalid_request = -32600,
  unknown_method = -32601,
  invalid_params = -32602,
  not_initialized = -32002
};

/// Copying and printing JSON recurse, so depth has to be refused before that.
bool is_too_deep(std::string_view body) {
  constexpr int deepest = 200;
  int depth = 0;
  bool in_string = false;
  for (std::size_t offset = 0; offset < body.size() && depth <= deepest; ++offset) {
    const char byte = body[offset];
    if (in_string && byte == '\\') {
      ++offset;
    } else if (byte == '"') {
      in_string = !in_string;
    } else if (!in_string) {
      depth += (byte == '[' || byte == '{' ? 1 : 0) - (byte == ']' || byte == '}' ? 1 : 0);
    }
  }
  return depth > deepest;
}

class JsonRpcServer final : public Server {
 public:
  JsonRpcServer(const Options& options, std::function<void(std::string_view)> send)
      : options_(options), send_(std::move(send)) {}

  void receive(std::string_view bytes) override {
    frames_.feed(bytes);
    while (const auto body = has_exited_ ? std::nullopt : frames_.next()) {
      if (*body) {
        handle(**body);
      } else {
        send_error({}, ErrorCode::invalid_request, body->error().message);
      }
    }
  }

  void reload_changed_configuration() override {
    for (auto& [uri, document] : documents_) {
      if (document.has_stale_configuration()) {
        check(document);
      }
    }
  }

  [[nodiscard]] std::optional<int> client_process() const override { return client_.process; }
  [[nodiscard]] bool was_shut_down() const override { return was_shut_down_; }
  [[nodiscard]] bool has_exited() const override { return has_exited_; }

 private:
  void send(Json message) {
    message["jsonrpc"] = "2.0";
    send_(frame(to_text(message)));
  }

  void send_error(const Json& id, ErrorCode code, std::string_view message) {
    send({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", message}}}});
  }

  void handle(const std::string& body) {
    const Input message =
        is_too_deep(body) ? Input(Input::value_t::discarded) : Input::parse(body, nullptr, false);
    if (message.is_discarded()) {
      send_error({}, ErrorCode::parse, "the message is not valid JSON");
      return;
    }
    const Input& written_id = member(message, "id");
    const Json id = written_id.is_primitive() ? Json(written_id) : Json{};
    const Input& method = member(message, "method");
    if (!method.is_string()) {
      if (!message.contains("result") && !message.contains("error")) {
        send_error(id, ErrorCode::invalid_request, "expected an object with a method");
      }
      return;
    }
    try {
      program_log().detail("received {}", method.get_ref<const std::string&>());
      if (message.contains("id")) {
        answer(id, method.get<std::string>(), member(message, "params"));
      } else {
        take_notice(method.get<std::string>(), member(message, "params"));
      }
    } catch (const std::exception& error) {
      program_log().info("dropped a message: {}", error.what());
      if (message.contains("id")) {
        send_error(id, ErrorCode::invalid_params, error.what());
      }
    }
  }

  void answer(const Json& id, const std::string& method, const Input& params) {
    using Feature = Json (*)(const Document&, const Input&);
    static const std::map<std::string, Feature> features{
        {"textDocument/codeAction", code_actions},
        {"textDocument/hover", hover},
        {"textDocument/signatureHelp", signature_help},
        {"textDocument/inlayHint", inlay_hints},
        {"textDocument/completion", completions}};
    if (was_shut_down_ || (method == "initialize" && is_initialized_)) {
      send_error(id, ErrorCode::invalid_request,
                 was_shut_down_ ? "the server is shut down" : "the server is initialized already");
    } else if (method == "initialize") {
      send({{"id", id}, {"result", initialize(params)}});
    } else if (!is_initialized_) {
      send_error(id, ErrorCode::not_initialized, "the server is not initialized");
    } else if (method == "shutdown") {
      was_shut_down_ = true;
      send({{"id", id}, {"result", nullptr}});
    } else if (const auto feature = features.find(method); feature != features.end()) {
      const auto document = documents_.find(uri_in(params));
      send({{"id", id},
            {"result", document != documents_.end() && document->second.is_checked()
                           ? feature->second(document->second, params)
                           : Json{}}});
    } else {
      send_error(id, ErrorCode::unknown_method, "unknown method " + quote(method));
    }
  }

  Json initialize(const Input& params) {
    client_ = read_client(params);
    is_initialized_ = true;
    return {{"capabilities",
             {{"positionEncoding", client_.unit == ColumnUnit::byte ? "utf-8" : "utf-16"},
              {"textDocumentSync", {{"openClose", true}, {"change", 2}, {"save", true}}},
              {"codeActionProvider",
               client_.takes_actions
                   ? Json{{"codeActionKinds", {"quickfix", "refactor", "source.fixAll.cronlint"}}}
                   : Json(false)},
              {"signatureHelpProvider", {{"triggerCharacters", {" ", "*"}}}},
              {"workspace",
               {{"workspaceFolders", {{"supported", true}, {"changeNotifications", true}}}}},
              {"hoverProvider", true},
              {"inlayHintProvider", true},
              {"completionProvider", {{"triggerCharacters", {"@", "=", ",", ":"}}}}}},
            {"serverInfo", {{"name", "cronlint"}, {"version", CRONLINT_VERSION}}}};
  }

  void take_notice(const std::string& method, const Input& params) {
    has_exited_ = method == "exit";
    if (!is_initialized_ || was_shut_down_) {
      return;
    }
    if (method == "initialized" && client_.watches_files) {
      const Json watcher{{"globPattern", "**/.cronlint.toml"}};
      const Json registration{{"id", "configuration"},
                              {"method", "workspace/didChangeWatchedFiles"},
                              {"registerOptions", {{"watchers", Json::array({watcher})}}}};
      send({{"id", "watch"},
            {"method", "client/registerCapability"},
            {"params", {{"registrations", Json::array({registration})}}}});
    } else if (method == "textDocument/didOpen") {
      const std::string uri = uri_in(params);
      auto text = params.at("textDocument").at("text").get<std::string>();
      const Input& language = member(params.at("textDocument"), "languageId");
      documents_.erase(uri);
      Document& document =
          documents_
              .try_emplace(uri, uri, language.is_string() ? language.get<std::string>() : "",
                           options_, client_, tree_)
              .first->second;
      document.replace(std::move(text), member(params.at("textDocument"), "version"));
      check(document);
      check_dependents(uri, document.dependents());
    } else if (method == "textDocument/didChange") {
      Document& document = documents_.at(uri_in(params));
      type_in(document.uri());
      document.edit(params.at("contentChanges"), member(params.at("textDocument"), "version"));
      check(document);
      check_dependents(document.uri(), document.dependents());
    } else if (method == "textDocument/didClose") {
      documents_.erase(uri_in(params));
      clear_diagnostics(uri_in(params));
      check_dependents(uri_in(params), {});
    } else if (is_one_of(method, {"textDocument/didSave", "workspace/didChangeWatchedFiles",
                                  "workspace/didChangeConfiguration",
                                  "workspace/didChangeWorkspaceFolders"})) {
      client_.change_folders(member(params, "event"));
      for (auto& [uri, document] : documents_) {
        if (method == "textDocument/didSave") {
          document.end_typing();
        }
        check(document);
      }
    }
  }

  /// The document that was typed in before has been left.
  void type_in(const std::string& uri) {
    if (const auto left = documents_.find(std::exchange(typed_uri_, uri));
        left != documents_.end() && left->first != uri) {
      left->second.end_typing();
      check(left->second);
    }
  }

  void check(Document& document) {
    document.check();
    send({{"method", "textDocument/publishDiagnostics"},
          {"params", published_diagnostics(document)}});
  }

  void clear_diagnostics(const std::string& uri) {
    send({{"method", "textDocument/publishDiagnostics"},
          {"params", {{"uri", uri}, {"diagnostics", Json::array()}}}});
  }

  /// Shows what a document does to the jobs in other files, open or not.
  void check_dependents(const std::string& uri, const std::set<std::string>& paths) {
    std::set<std::string> affected = std::exchange(dependents_[uri], paths);
    affected.insert(paths.begin(), paths.end());
    for (const std::string& path : affected) {
      const auto open =
          std::ranges::find(documents_, path, [](const auto& each) { return each.second.path(); });
      if (open != documents_.end()) {
        check(open->second);
      } else {
        check_closed_file(path);
      }
    }
  }

  void check_closed_file(const std::string& path) {
    const std::string uri = "file://" + percent_encode(path);
    const bool is_still_dependent = std::ranges::any_of(
        dependents_, [&](const auto& each) { return each.second.contains(path); });
    auto text = tree_.read(path, largest_file + 1);
    if (!is_still_dependent || !text) {
      clear_diagnostics(uri);
      return;
    }
    Document closed(uri, "", options_, client_, tree_);
    closed.replace(std::move(*text), {});
    check(closed);
  }

  static std::string uri_in(const Input& params) {
    return params.at("textDocument").at("uri").get<std::string>();
  }

  const Options& options_;
  std::function<void(std::string_view)> send_;
  FrameReader frames_;
  /// The disk, with the texts of all open documents. Each document keeps its own up to date.
  OverlayTree tree_{disk_tree()};
  std::map<std::string, Document> documents_;
  /// By URI: the paths of the files whose jobs depend on a document.
  std::map<std::string, std::set<std::string>> dependents_;
  Client client_;
  std::string typed_uri_;
  bool is_initialized_ = false;
  bool was_shut_down_ = false;
  bool has_exited_ = false;
};

}  // namespace

std::unique_ptr<Server> make_server(const Options& options,
                                    std::function<void(std::string_view)> send) {
  return std::make_unique<JsonRpcServer>(options, std::move(send));
}

}  // namespace cronlint::lsp
