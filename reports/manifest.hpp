// A proof's manifest: what was proved, on what grounds, and each of its files with a digest.
#pragma once

#include <filesystem>

#include "reports/record.hpp"

namespace nefcheck {

struct Manifest {
  struct File {
    std::string path;  ///< Within the run's folder.
    std::string purpose, sha256;
  };
  Record proof;  ///< Only what a manifest states.
  std::vector<File> files;
  std::string solutions;  ///< Their number and digest.
  std::string members;    ///< Of a list of surfaces: how many the proof covers.
};

/// The path, within a run's folder, of a file of one proof.
std::string evidence_name(const std::string& claim, const std::string& surface, const std::string& ending);

/// Writes it beside the record's files, and gives the record its path and digest.
void write_manifest(Record& record, const std::filesystem::path& folder);
/// Throws InputError.
Manifest parse_manifest(std::string_view text);
/// Whether the manifest speaks of this proof, with the same grounds and files.
bool describes(const Manifest& manifest, const Record& record);

/// Nothing if it cannot be read.
std::optional<std::string> contents_of(const std::filesystem::path& path);

}  // namespace nefcheck
