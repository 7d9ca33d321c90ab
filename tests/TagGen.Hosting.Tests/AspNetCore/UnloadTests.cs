using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace TagGen.Tests.AspNetCore;

public sealed class UnloadTests
{
    [Fact]
    public void A_plugin_unloads_after_the_service_has_used_its_types()
    {
        using ServiceProvider services = new ServiceCollection().AddLogging().AddTagGen().BuildServiceProvider();
        WeakReference plugin = UsePlugin(services);
        for (int i = 0; i < 20 && plugin.IsAlive; i++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(plugin.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UsePlugin(IServiceProvider services)
    {
        var plugin = new AssemblyLoadContext("plugin", isCollectible: true);
        Type type = plugin.LoadFromAssemblyPath(typeof(Circle).Assembly.Location).GetType(typeof(Circle).FullName!)!;
        MvcOptions mvc = services.GetRequiredService<IOptions<MvcOptions>>().Value;
        using var body = new MemoryStream();
        var http = new DefaultHttpContext { RequestServices = services, Response = { Body = body } };
        var reply = new OutputFormatterWriteContext(http, (_, _) => TextWriter.Null, type, Activator.CreateInstance(type, 2));

        Assert.True(mvc.OutputFormatters[0].CanWriteResult(reply));
        Assert.True(mvc.OutputFormatters[0].WriteAsync(reply).IsCompletedSuccessfully);
        Assert.Equal("""{"kind":"circle","r":2}"""u8, body.ToArray());
        Assert.True(mvc.ModelValidatorProviders.OfType<IMetadataBasedModelValidatorProvider>().Single().HasValidators(type, []));
        plugin.Unload();
        return new WeakReference(plugin);
    }
}
