package io.shearflow.model;

/** An area at a node that carries direct stress only. */
public record Boom(Node node, double area, Material material) {}
