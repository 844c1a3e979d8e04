<?xml version="1.0"?>
<tileset image="../../art/coin.png"/>
