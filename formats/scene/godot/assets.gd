@tool
extends Node3D
## Puts the project's own scenes in the place of Landwright's shapes.
##
## A node's "asset" metadata is a path, or a name to look for in assets/ beside this script.
## Until that is found the plain shape stays. What is added here is not saved with the scene.

const ENDINGS = ["", ".tscn", ".scn", ".glb", ".gltf", ".tres", ".res", ".obj"]


func _ready():
	var assets = {}
	for group in get_children():
		for node in group.get_children():
			if not node.has_meta("asset"):
				continue
			var wanted = node.get_meta("asset")
			if not assets.has(wanted):
				assets[wanted] = _find(wanted)
			if node is GeometryInstance3D:
				node.visible = assets[wanted] == null
			if assets[wanted] != null:
				_replace(node, assets[wanted])


func _find(wanted):
	var stem = wanted
	if not wanted.begins_with("res://") and not wanted.begins_with("uid://"):
		stem = get_script().resource_path.get_base_dir().path_join("assets").path_join(wanted)
	for ending in ENDINGS:
		if ResourceLoader.exists(stem + ending):
			var asset = load(stem + ending)
			if asset is PackedScene or asset is Mesh:
				return asset
	push_warning("Landwright: the asset " + stem + " was not found")
	return null


func _replace(node, asset):
	var made
	if asset is Mesh:
		made = MeshInstance3D.new()
		made.mesh = asset
	else:
		made = asset.instantiate()
	if node is MultiMeshInstance3D:
		_scatter(node, made, Transform3D.IDENTITY)
		made.free()
	elif node is MeshInstance3D and made is Node3D:
		made.transform = node.transform * made.transform
		node.get_parent().add_child(made)
	else:
		node.add_child(made)
	if node.has_meta("stand_in"):
		_remove(get_node("Meshes").find_child(node.get_meta("stand_in"), true, false))


# A wood would be too many nodes, so each of the asset's meshes becomes a MultiMesh.
func _scatter(wood, part, pose):
	if part is Node3D:
		pose = pose * part.transform
	if part is MeshInstance3D and part.mesh != null:
		var many = MultiMesh.new()
		many.transform_format = MultiMesh.TRANSFORM_3D
		many.mesh = part.mesh
		many.instance_count = wood.multimesh.instance_count
		for i in range(many.instance_count):
			many.set_instance_transform(i, wood.multimesh.get_instance_transform(i) * pose)
		var shown = MultiMeshInstance3D.new()
		shown.multimesh = many
		shown.material_override = part.material_override
		shown.transform = wood.transform
		wood.get_parent().add_child(shown)
	for child in part.get_children():
		_scatter(wood, child, pose)


func _remove(stand_ins):
	if stand_ins == null:
		return
	stand_ins.visible = false
	if not Engine.is_editor_hint():
		stand_ins.queue_free()
