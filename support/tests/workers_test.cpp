#include "support/workers.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <map>

namespace nefcheck {

TEST(Workers, AFallbackStandsOnlyForATaskThatNeverEnds) {
  const Task task = [](std::size_t number, const Fallback& fallback) -> std::string {
    fallback("first", 600);
    fallback("second", number == 0 ? 0.01 : 600);
    if (number == 0) pause();
    return "final";
  };
  std::map<std::size_t, std::string> answers;
  run_in_workers(2, 1, task, [&](std::size_t number, const std::optional<std::string>& answer) {
    answers[number] = answer.value_or("died");
    return true;
  });
  EXPECT_EQ(answers, (std::map<std::size_t, std::string>{{0, "second"}, {1, "final"}}));
}

}  // namespace nefcheck
