#include "support/ranks.hpp"

#include <unistd.h>

#include <fstream>

#include "support/files.hpp"
#include "support/hash.hpp"

namespace nefcheck {
namespace {

// A rank that has left no mark by then does not see the same folder.
constexpr double kStartUpSeconds = 20;

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

RankBarrier::RankBarrier(const std::filesystem::path& shared, const Deadline& stop)
    : rank_(variable("OMPI_COMM_WORLD_RANK")),
      ranks_(std::strtoul(variable("OMPI_COMM_WORLD_SIZE").c_str(), nullptr, 10)),
      start_up_(stop.after(kStartUpSeconds)) {
  const std::string job = variable("PMIX_NAMESPACE") + variable("OMPI_MCA_orte_precondition_transports");
  if (job.empty() || ranks_ < 2) return;
  folder_ = shared / (".nefcheck-ranks-" + std::to_string(stable_hash(job)));
  prepare_folder(*folder_);
  std::ofstream(*folder_ / (rank_ + ".started")).flush();
}

std::size_t RankBarrier::count_marks(const std::string& extension) const {
  std::size_t count = 0;
  std::error_code gone;
  for (std::filesystem::directory_iterator mark(*folder_, gone), end; !gone && mark != end; mark.increment(gone)) {
    count += mark->path().extension() == extension ? 1 : 0;
  }
  return count;
}

void RankBarrier::leave(bool must_wait) const {
  if (!folder_) return;
  const std::filesystem::path own = *folder_ / (rank_ + ".ended");
  std::ofstream(own).flush();
  // Whoever sees that all have ended removes the marks, which tells those that wait.
  for (std::error_code gone; exists(own, gone) && !start_up_.is_cancelled(); usleep(50'000)) {
    const std::size_t ended = count_marks(".ended");
    const bool all_ended = ended == ranks_ || (start_up_.expired() && ended == count_marks(".started"));
    if (all_ended) remove_all(*folder_, gone);
    if (all_ended || !must_wait) return;
  }
}

}  // namespace nefcheck
