nefcheck_room(reports)
target_link_libraries(nefcheck_reports PUBLIC nefcheck::surfaces fmt::fmt nlohmann_json::nlohmann_json)
