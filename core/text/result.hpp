#pragma once

#include <utility>
#include <variant>

namespace cronlint {

/// A value, or why there is none.
template <typename Success, typename Failure>
class [[nodiscard]] Result {
 public:
  Result(Success value) : state_(std::in_place_index<0>, std::move(value)) {}
  Result(Failure error) : state_(std::in_place_index<1>, std::move(error)) {}

  explicit operator bool() const { return state_.index() == 0; }
  const Success& operator*() const { return std::get<0>(state_); }
  Success& operator*() { return std::get<0>(state_); }
  const Success* operator->() const { return &**this; }
  Success* operator->() { return &**this; }
  [[nodiscard]] const Failure& error() const { return std::get<1>(state_); }

 private:
  std::variant<Success, Failure> state_;
};

}  // namespace cronlint
