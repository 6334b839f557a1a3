# Writes the C++ enums, limits and traits to web/generated. See src/facts/facts.h.
file(GLOB facts_sources CONFIGURE_DEPENDS src/facts/*.cpp)
add_executable(facts_writer ${facts_sources})
target_include_directories(facts_writer PRIVATE src)
target_link_libraries(facts_writer PRIVATE glm::glm)
# It runs once, so it is built for a short build.
target_compile_options(facts_writer PRIVATE -O0 -fno-lto)
target_link_options(facts_writer PRIVATE -O0 -sSINGLE_FILE -sENVIRONMENT=node -sEXIT_RUNTIME -sASSERTIONS=0)
set_target_properties(facts_writer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/facts)
# Node would take the program for an ES module, as the project's package.json says.
file(CONFIGURE OUTPUT facts/package.json CONTENT "{ \"type\": \"commonjs\" }\n")

set(facts_folder ${PROJECT_SOURCE_DIR}/web/generated)
set(facts_glsl ${facts_folder}/facts.glsl)
set(facts_files)
foreach(name facts.ts model-facts.ts shadow-facts.ts facts.glsl)
  add_custom_command(
    OUTPUT ${facts_folder}/${name}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${facts_folder}
    COMMAND node $<TARGET_FILE:facts_writer> ${name} > ${facts_folder}/${name}
    DEPENDS facts_writer)
  list(APPEND facts_files ${facts_folder}/${name})
endforeach()
add_custom_target(facts ALL DEPENDS ${facts_files})
