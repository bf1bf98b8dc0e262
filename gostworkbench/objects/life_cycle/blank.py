"""A new object of a kind, with its properties and nothing else."""

from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..kinds import Form, Kind
from ..tree.labels import free_label
from ..values import properties


def new_object(kind: Kind, doc: Document, proxy: object, body: Object = None) -> Object:
    label = free_label(doc, tr(kind.title))
    if body is None:
        obj = doc.addObject("Part::FeaturePython", kind.name)
    else:
        adding = kind.form is Form.SOLID
        obj = doc.addObject(
            f"PartDesign::Feature{'Additive' if adding else 'Subtractive'}Python", kind.name
        )
        if adding:
            obj.addExtension("Part::AttachExtensionPython")
        body.addObject(obj)
    obj.Label = label
    identity.add_mark(obj, "String", identity.KIND, kind.name)
    identity.add_mark(obj, "Integer", identity.FORMAT, identity.FORMAT_VERSION)
    properties.add_missing(obj, kind)
    obj.Proxy = proxy
    return obj
