namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>A folder that a firmware's build takes as it is.</summary>
/// <param name="Files">Each file's path in the folder, and its text.</param>
/// <param name="Advice">What to do with the folder.</param>
internal sealed record CPackage(Dictionary<string, IEnumerable<string>> Files, string Advice)
{
    public const string Arduino = "arduino",
        CMake = "cmake";

    private const string Mark = "Written by 'qrpnn generate', which will overwrite any edit.";
    private const string Description = "Names patterns with a quaternion associative memory.";

    /// <summary>A model has no version of its own, and both manifests need one.</summary>
    private const string Version = "1.0.0";

    public static CPackage Of(string kind, CFiles c, string name) =>
        kind == Arduino ? ForArduino(c, name) : ForCMake(c, name);

    private static CPackage ForArduino(CFiles c, string name) =>
        new(
            new()
            {
                [$"src/{name}.h"] = c.Header,
                [$"src/{name}.c"] = c.Source,
                [$"examples/{name}_example/{name}_example.ino"] = c.Sketch,
                ["library.properties"] = Text(LibraryProperties(name)),
                ["library.json"] = Text(LibraryJson(name)),
            },
            "an Arduino library. Put it among the IDE's libraries, or in PlatformIO's lib folder."
        );

    private static CPackage ForCMake(CFiles c, string name) =>
        new(
            new()
            {
                [$"include/{name}.h"] = c.Header,
                [$"src/{name}.c"] = c.Source,
                ["CMakeLists.txt"] = Text(CMakeLists(name)),
                ["zephyr/module.yml"] = Text(ZephyrModule(name)),
            },
            $"the CMake target {name}, for add_subdirectory. It is also an ESP-IDF component and a Zephyr module."
        );

    private static string[] Text(string text) => [text.ReplaceLineEndings("\n"), "\n"];

    private static string LibraryProperties(string name) =>
        $"""
            # {Mark}
            name={name}
            version={Version}
            author=EmbeddedQrpnn
            maintainer=EmbeddedQrpnn
            sentence={Description}
            paragraph=The network is Valle and Lobo's QRPNN.
            category=Data Processing
            url=
            architectures=*
            includes={name}.h
            """;

    private static string LibraryJson(string name) =>
        $$"""
            {
              "name": "{{name}}",
              "version": "{{Version}}",
              "description": "{{Description}} {{Mark}}",
              "keywords": "recognition, associative memory",
              "frameworks": "*",
              "platforms": "*",
              "headers": "{{name}}.h"
            }
            """;

    private static string CMakeLists(string name) =>
        $"""
            # {Mark}
            if(ESP_PLATFORM)
                idf_component_register(SRCS src/{name}.c INCLUDE_DIRS include)
            elseif(ZEPHYR_CURRENT_MODULE_DIR)
                zephyr_library_named({name})
                zephyr_library_sources(src/{name}.c)
                zephyr_include_directories(include)
            else()
                cmake_minimum_required(VERSION 3.13)
                project({name} C)
                add_library({name} STATIC src/{name}.c)
                target_include_directories({name} PUBLIC include)
                target_compile_features({name} PRIVATE c_std_99)
                if(CMAKE_C_COMPILER_ID MATCHES "^(GNU|Clang)$" AND NOT WIN32)
                    target_link_libraries({name} PUBLIC m)
                endif()
            endif()
            """;

    private static string ZephyrModule(string name) =>
        $"""
            # {Mark}
            name: {name}
            build:
              cmake: .
            """;
}
