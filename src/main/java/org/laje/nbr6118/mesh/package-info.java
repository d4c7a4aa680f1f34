/**
 * Welded mesh in place of loose bars. {@link org.laje.nbr6118.mesh.MeshLayout} chooses meshes from the catalogue
 * and gives their wires to the checks as groups of bars. {@link org.laje.nbr6118.mesh.MeshSchedule} cuts them into
 * lapped pieces and counts the panels to buy.
 */
@NullMarked
package org.laje.nbr6118.mesh;

import org.jspecify.annotations.NullMarked;
