using System.Runtime.Loader;
using Microsoft.CodeAnalysis.Emit;

namespace TagGen.Tests.Generator;

/// <summary>How a program sees a library while it is compiled.</summary>
public enum Referenced
{
    /// <summary>As a package is seen.</summary>
    Whole,

    /// <summary>As another project is seen in a build.</summary>
    ReferenceAssembly,

    /// <summary>As another project is seen in an editor.</summary>
    Source,
}

/// <summary>A compiled library, against which programs are built and run.</summary>
internal sealed class Library(Compilation compilation, Referenced referenced = Referenced.ReferenceAssembly)
{
    public Library(string source, Referenced referenced = Referenced.ReferenceAssembly)
        : this(new Build(source).Output, referenced)
    {
    }

    public Build BuildProgram(string source)
    {
        var referenceOnly = new EmitOptions(metadataOnly: true, includePrivateMembers: false);
        MetadataReference reference = referenced == Referenced.Source
            ? compilation.ToMetadataReference()
            : MetadataReference.CreateFromStream(Emit(compilation, referenced == Referenced.Whole ? null : referenceOnly));
        return new Build(Build.Parse(source).AddReferences(reference));
    }

    /// <summary>Calls the static method <c>Program.Run</c>.</summary>
    public string Run(string source)
    {
        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(Emit(compilation));
        Type program = context.LoadFromStream(Emit(BuildProgram(source).Output)).GetType("Program")!;
        return program.GetMethod("Run")!.CreateDelegate<Func<string>>()();
    }

    private static MemoryStream Emit(Compilation built, EmitOptions? options = null)
    {
        var image = new MemoryStream();
        Assert.DoesNotContain(
            built.Emit(image, options: options).Diagnostics, found => found.Severity == DiagnosticSeverity.Error);
        image.Position = 0;
        return image;
    }
}
