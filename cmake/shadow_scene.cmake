# The scene that shows a shadow's bias. It takes its camera from the model viewer.
add_folder_library(shadow_scene)
target_link_libraries(depthscope_shadow_scene PUBLIC depthscope_viewing depthscope_render)

add_wasm_module(shadow_scene)
target_link_libraries(shadow_scene PRIVATE depthscope_shadow_scene)
