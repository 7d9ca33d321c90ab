using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.DependencyInjection;

namespace TagGen.AspNetCore;

/// <summary>
/// Puts a tagged model's errors into ModelState: those of its rules, and those of any validation attributes. MVC's own walk would
/// refuse an empty text in every string that is not nullable, and skip the rules once an attribute fails.
/// </summary>
internal sealed class TaggedModelValidator : IMetadataBasedModelValidatorProvider, IModelValidator
{
    private const int MostNesting = 32;

    private readonly ConditionalWeakTable<ModelMetadata, ModelMetadata[]> annotated = [];

    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => Model.Of(modelType).Tagged is not null;

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        if (HasValidators(context.ModelMetadata.ModelType, []))
            context.Results.Add(new ValidatorItem { Validator = this, IsReusable = true });
    }

    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
    {
        // The rules of the outermost model have covered those within it.
        List<BrokenRule> broken = context.ActionContext is AttributePass ? [] : BrokenRule.FindIn(context.Model);
        bool isTooDeep = broken.Exists(rule => rule.Failure.Kind == TagErrorKind.Limit);
        List<ModelValidationResult> results = context.Model is null || isTooDeep ? [] : CheckAttributes(context);

        // A dialect may have turned the attribute that failed into a rule.
        broken.RemoveAll(rule => results.Exists(result => result.MemberName == rule.CodePath));
        bool isApi = broken.Count > 0 && MvcSetup.IsApi(context.ActionContext.ActionDescriptor?.EndpointMetadata);
        results.AddRange(broken.Select(rule => new ModelValidationResult(isApi ? rule.WirePath : rule.CodePath, rule.Message)));
        return results;
    }

    // A record has each member twice, as a parameter and as a property. The one with the attributes is checked.
    private static IEnumerable<ModelMetadata> MembersOf(ModelMetadata type)
    {
        List<ModelMetadata> parameters = [.. type.BoundConstructor?.BoundConstructorParameters?.Where(HasOwnAttributes) ?? []];
        return type.Properties
            .Where(property => HasOwnAttributes(property) || !parameters.Exists(parameter => parameter.Name == property.Name))
            .Concat(parameters)
            .Where(member => member.PropertyValidationFilter is null)
            .Where(member => Model.Of(type.ModelType).Find(member.Name)?.IsHidden != true);
    }

    private static bool HasOwnAttributes(ModelMetadata value) => value is DefaultModelMetadata described
        && described.Attributes.Attributes.Any(attribute => attribute is ValidationAttribute or IModelValidator);

    private static bool HasAttributes(ModelMetadata value, HashSet<Type> seen, int depth)
    {
        if (HasOwnAttributes(value))
            return true;
        if (Model.Of(value.ModelType) is { Members: [], Item: null } || depth > MostNesting || !seen.Add(value.ModelType))
            return false;

        IEnumerable<ModelMetadata> parts = value.ElementMetadata is { } element ? [element] : MembersOf(value);
        return value.ModelType.IsAssignableTo(typeof(IValidatableObject))
            || parts.Any(part => HasAttributes(part, seen, depth + 1));
    }

    private List<ModelValidationResult> CheckAttributes(ModelValidationContext context)
    {
        ModelMetadata type = context.ModelMetadata;
        ModelMetadata[] members =
            annotated.GetValue(type, static type => [.. MembersOf(type).Where(member => HasAttributes(member, [], depth: 0))]);
        IServiceProvider services = context.ActionContext.HttpContext.RequestServices;
        if (members.Length == 0 || services.GetService<IObjectModelValidator>() is not ObjectModelValidator validator)
            return [];

        var pass = new AttributePass(context.ActionContext);
        foreach (ModelMetadata member in members)
        {
            object? value = type.Properties[member.Name!]?.PropertyGetter?.Invoke(context.Model!);
            object? container = member.MetadataKind == ModelMetadataKind.Property ? context.Model : null;
            validator.Validate(pass, null, member.BinderModelName ?? member.Name, value, member, container);
        }

        return
        [
            .. pass.ModelState.SelectMany(entry =>
                entry.Value!.Errors.Select(error => new ModelValidationResult(entry.Key, error.ErrorMessage))),
        ];
    }

    /// <summary>Collects the errors of attributes apart, since a validator is not told the key of its model.</summary>
    private sealed class AttributePass : ActionContext
    {
        public AttributePass(ActionContext outer)
        {
            HttpContext = outer.HttpContext;
            RouteData = outer.RouteData;
            ActionDescriptor = outer.ActionDescriptor;
        }
    }
}
