using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;

namespace TagGen.AspNetCore;

/// <summary>MVC's own binder of objects, with the request's values under the C# names as well as under the tags'.</summary>
internal sealed class TaggedModelBinder(IModelBinder binder) : IModelBinder
{
    public static void AddTo(IList<IModelBinderProvider> providers)
    {
        if (providers.OfType<ComplexObjectModelBinderProvider>().FirstOrDefault() is { } objects)
            providers.Insert(providers.IndexOf(objects), new Provider(objects));
    }

    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        CopyHeaders(bindingContext);
        if (bindingContext is not DefaultModelBindingContext { ValueProvider: not RenamedValues } context)
        {
            await binder.BindModelAsync(bindingContext).ConfigureAwait(false);
            return;
        }

        // A member with a source of its own starts again from all of the request's values.
        IValueProvider values = context.ValueProvider;
        IValueProvider allValues = context.OriginalValueProvider;
        Dictionary<string, RenamedKey> keys = RenamedKeys(context);
        context.ValueProvider = new RenamedValues(values, keys);
        context.OriginalValueProvider = new RenamedValues(allValues, keys);
        await binder.BindModelAsync(context).ConfigureAwait(false);
        context.ValueProvider = values;
        context.OriginalValueProvider = allValues;
    }

    private static void CopyHeaders(ModelBindingContext context)
    {
        ModelMetadata type = context.ModelMetadata;
        foreach (ModelMetadata member in type.Properties.Concat(type.BoundConstructor?.BoundConstructorParameters ?? []))
        {
            if (member.BindingSource == BindingSource.Header && Model.Of(type.ModelType).Find(member.Name)?.Field is { } field)
                EndpointBinding.CopyHeader(context.HttpContext.Request, field);
        }
    }

    private static Dictionary<string, RenamedKey> RenamedKeys(ModelBindingContext context)
    {
        HttpRequest request = context.HttpContext.Request;
        string prefix = context.ModelName.Length == 0 ? "" : context.ModelName + ".";

        // A service that streams its uploads has told MVC not to read the form, and then neither may we.
        IEnumerable<string> form = context.HttpContext.Features.Get<IFormFeature>()?.Form?.Keys ?? [];
        var keys = new Dictionary<string, RenamedKey>(StringComparer.OrdinalIgnoreCase);
        foreach (string sent in form.Concat(request.RouteValues.Keys).Concat(request.Query.Keys))
        {
            if (!sent.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                continue;

            BoundKey bound = FormKeys.Translate(Model.Of(context.ModelType), sent, prefix.Length);
            if (!keys.TryGetValue(bound.Key, out RenamedKey? key))
                keys[bound.Key] = key = new RenamedKey(bound, []);

            key.Sent.Add(sent);
        }

        foreach (ModelMember member in Model.Of(context.ModelType).MembersWithDefaults)
            keys.TryAdd(prefix + member.Name, new RenamedKey(new BoundKey(prefix + member.Name, member.Field), []));

        return keys;
    }

    private sealed class Provider(IModelBinderProvider objects) : IModelBinderProvider
    {
        public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
            Model.Of(context.Metadata.ModelType).Layout is not null && objects.GetBinder(context) is { } binder
                ? new TaggedModelBinder(binder)
                : null;
    }
}
