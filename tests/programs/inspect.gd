# Run by Godot 3 for test_godot.py: loads the exported scene, and prints what it finds as JSON.
extends SceneTree

var world
var ticks = 0


func _initialize():
	world = load("res://maps/one/world.tscn").instance()
	root.add_child(world)


func _iteration(_delta):
	ticks += 1
	if ticks != 3:
		return false
	quit()
	var found = {"nodes": [], "hits": []}
	describe(world, found.nodes)
	for at in parse_json(OS.get_environment("PLUMB_LINES")):
		var hit = root.world.direct_space_state.intersect_ray(
			Vector3(at[0], 500, at[1]), Vector3(at[0], -500, at[1]))
		found.hits.append(hit.position.y if hit else null)
	var heights = Image.new()
	heights.load("res://maps/one/data/height.exr")
	heights.lock()
	var north_west = heights.get_pixel(0, 0)
	found.north_west = [north_west.r, north_west.g, north_west.b]
	print("FOUND ", to_json(found))
	return true


func numbers(vector):
	return [vector.x, vector.y, vector.z]


func describe(node, nodes):
	var entry = {"path": str(world.get_path_to(node)), "class": node.get_class(), "meta": {}}
	for key in node.get_meta_list():
		entry.meta[key] = node.get_meta(key)
	if node is Spatial:
		entry.at = numbers(node.global_transform.origin)
		entry.ahead = numbers(node.global_transform.basis.z)
		entry.visible = node.is_visible_in_tree()
	if node is Path:
		entry.start = numbers(node.curve.get_point_position(0))
		entry.length = node.curve.get_baked_length()
	if node is MultiMeshInstance:
		var mesh = node.multimesh.mesh
		entry.mesh = mesh.resource_path
		if mesh is ArrayMesh:
			entry.top = mesh.get_aabb().end.y
			var leaves = mesh.surface_get_material(mesh.get_surface_count() - 1).albedo_color
			entry.colour = [leaves.r, leaves.g, leaves.b]
	nodes.append(entry)
	for child in node.get_children():
		describe(child, nodes)
