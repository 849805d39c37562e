// A program that is kept running, and answers each line with one.
#pragma once

#include "properties/implementations/implementation.hpp"
#include "support/program.hpp"

namespace nefcheck {

class Conversation {
 public:
  /// Writes the line that the program gets, or nothing for a surface that it cannot be asked about.
  using Encoder = std::function<std::optional<std::string>(const Surface&, const Divisor&)>;

  /// The command is started at the first request.
  Conversation(std::string name, std::vector<std::string> command, Encoder encode, Patience patience);

  /// Nothing for a skipped case. Throws ProgramError, naming the request; once it has, it always does.
  std::optional<Cohomology> ask(const Surface& surface, const Divisor& divisor);
  /// Throws ProgramError unless `answer` was the program's answer to this request, and not to an earlier one.
  void confirm(const Surface& surface, const Divisor& divisor, const std::optional<Cohomology>& answer);

 private:
  std::optional<Cohomology> first_answer();
  std::optional<Cohomology> next_answer();
  std::optional<Cohomology> read_answer(const std::string& line);
  /// Waits this long for a line that nothing asked for.
  void require_silence(double seconds);
  [[noreturn]] void fail_out_of_step(const std::string& cause);
  [[noreturn]] void remember(const ProgramError& error, const Surface& surface, const Divisor& divisor);

  std::string name_;
  std::vector<std::string> command_;
  Encoder encode_;
  Patience patience_;
  std::optional<Program> program_;
  std::string failure_;
  bool is_out_of_step_ = false;
  bool is_known_in_step_ = false;  ///< It has been silent since the last new request.
  double slowest_answer_ = 0;
};

}  // namespace nefcheck
